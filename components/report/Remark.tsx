import type { ReactElement } from 'react';
import styles from './Report.module.css';

/** No more than a page holds of the widest letters, and up to a space where there is one. */
const PARAGRAPH = /.{1,3000}(?=\s|$)|.{1,3000}/gu;

/** The engineer's own words. Each line is a paragraph, so that a page may end after it. */
export function Remark({ text }: { text: string }): ReactElement {
  const lines = text.match(PARAGRAPH)?.filter((line) => line.trim()) ?? [];
  return (
    <div className={styles.remark}>
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </div>
  );
}
