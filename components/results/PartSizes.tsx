import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import type { Fastener, Part } from '@/geometry/assembly';
import { sizeOf } from '@/geometry/size';
import type { Translator } from '@/locales/translator';
import styles from './PartCard.module.css';
import { sizeWords } from './pieces';

function sizesOf(piece: Part | Fastener, t: Translator): [label: string, size: string][] {
  const mm = (...sizes: number[]): string => sizeWords(sizes, t);
  if ('thread' in piece) {
    return [
      [t.say('part.diameter'), mm(piece.d)],
      [t.say('part.length'), mm(piece.length)],
      [t.say('part.thread'), mm(piece.thread)],
    ];
  }
  const size = sizeOf(piece);
  if ('sides' in size) return [[t.say('part.size'), mm(...size.sides)]];
  return [
    [t.say('part.diameter'), mm(size.diameter)],
    [t.say('part.height'), mm(size.length)],
  ];
}

export function PartSizes({ piece }: { piece: Part | Fastener }): ReactElement {
  const t = useTranslator();
  return (
    <dl className={styles.sizes}>
      {sizesOf(piece, t).map(([label, size]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{size}</dd>
        </div>
      ))}
    </dl>
  );
}
