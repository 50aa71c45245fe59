import { useState, type FormEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { ClosedItem, OpenItem } from '@/calc/engine/result';
import { closingId } from '@/components/shell/panes';
import { activeJoint, editJoint, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { isReference, LONGEST_REFERENCE, withClosed, withReopened } from '@/model/by-others';
import { message } from '@/model/message';
import type { Joint } from '@/project/joint';
import styles from './Closing.module.css';

/** The control that takes the place of this one gets its focus. */
function change(id: string, edit: (joint: Joint) => Joint): void {
  flushSync(() => editJoint(edit(activeJoint(useEditor.getState()))));
  document.getElementById(closingId(id))?.focus();
}

function Close({ item }: { item: OpenItem }): ReactElement {
  const t = useTranslator();
  const [words, setWords] = useState(item.lapsed?.where ?? '');
  const [isRefused, setRefused] = useState(false);
  const problemId = `${closingId(item.id)}-problem`;

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isReference(words)) change(item.id, (joint) => withClosed(joint, item, words.trim()));
    else setRefused(true);
  }

  return (
    <form className={styles.closing} onSubmit={submit}>
      <input
        id={closingId(item.id)}
        value={words}
        maxLength={LONGEST_REFERENCE}
        placeholder={t.say('open.ask')}
        aria-label={t.say('open.askFor', { name: item.name })}
        aria-invalid={isRefused}
        aria-describedby={isRefused ? problemId : undefined}
        autoComplete="off"
        onChange={({ target }) => {
          setWords(target.value);
          setRefused(false);
        }}
      />
      <Button type="submit">{t.say('open.close')}</Button>
      {isRefused && <ProblemNote id={problemId} words={message('invalid.noReference')} />}
    </form>
  );
}

/** Lets the engineer say where an open item is verified, and take that back. */
export function Closing({ item }: { item: OpenItem | ClosedItem }): ReactElement {
  const t = useTranslator();
  if (!('where' in item)) return <Close item={item} />;
  return (
    <div className={styles.closing}>
      <Button
        id={closingId(item.id)}
        onClick={() => change(item.id, (joint) => withReopened(joint, item.id))}
      >
        {t.say('open.reopen')}
      </Button>
    </div>
  );
}
