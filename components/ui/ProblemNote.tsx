import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Message } from '@/model/message';
import styles from './ProblemNote.module.css';
import { RichText, Subscripted } from './RichText';

interface Props {
  id?: string;
  /** A message where it may quote the user, whose `LC_1` has no subscript. */
  words: Message | string;
}

/** Says what is wrong with an input. */
export function ProblemNote({ id, words }: Props): ReactElement {
  return (
    <p id={id} role="alert" className={styles.note}>
      <CircleAlert size={13} />
      <span>
        {typeof words === 'string' ? <Subscripted words={words} /> : <RichText text={words} />}
      </span>
    </p>
  );
}
