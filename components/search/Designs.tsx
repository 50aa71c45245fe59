import { Info } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import type { Answer, Task } from '@/calc/explore/search/protocol';
import { useEditor } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { RichText } from '@/components/ui/RichText';
import { isOfSeveralTypes } from '@/exchange/design-comparison';
import { message, type Message } from '@/model/message';
import type { Joint } from '@/project/joint';
import { DesignCard } from './DesignCard';
import styles from './SearchPanel.module.css';
import { endPreview } from './state';
import { usePictures } from './usePictures';

function captioned(
  present: Joint,
  { designs, nearest, least, moved }: Answer,
): [Message, Joint?][] {
  return [
    [message('search.present'), present],
    ...designs.map((joint, index): [Message, Joint] => [
      message('search.ranked', { number: index + 1 }),
      joint,
    ]),
    [message('search.nearest'), nearest],
    [message('search.least'), least],
    [message('search.moved'), moved?.joint],
  ];
}

export function Designs({ task, answer }: { task: Task; answer: Answer }): ReactElement {
  const hasSomeRows = useEditor(({ project }) => project.governingRowsOnly);
  useEffect(() => endPreview, []);
  const columns = useMemo(
    () =>
      captioned(task.joint, answer).flatMap(([caption, joint]) =>
        joint ? { caption, design: { joint, ...verificationOf(joint, task.annex) } } : [],
      ),
    [task, answer],
  );
  const designs = useMemo(() => columns.map(({ design }) => design), [columns]);
  // Designs of one type look too alike for so small a picture.
  const hasPictures = isOfSeveralTypes(designs.map(({ joint }) => joint));
  const pictures = usePictures(hasPictures ? designs : undefined);
  const remarks = [...(hasSomeRows ? [message('search.someRows')] : []), ...answer.omissions];

  return (
    <div className={styles.found} data-pictures={hasPictures}>
      {remarks.map((remark, index) => (
        <p key={index} className={styles.remark}>
          <Info size={14} />
          <span>
            <RichText text={remark} />
          </span>
        </p>
      ))}
      <div className={styles.designs}>
        {columns.map((column, index) => (
          <DesignCard
            key={index}
            {...column}
            present={task.joint}
            others={designs}
            picture={hasPictures ? { address: pictures[index] } : undefined}
          />
        ))}
      </div>
    </div>
  );
}
