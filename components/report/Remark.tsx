import type { ReactElement } from 'react';
import styles from './Report.module.css';

/** The engineer's own words. Each line is a paragraph, so that a page may end after it. */
export function Remark({ text }: { text: string }): ReactElement {
  const lines = text.split('\n').filter((line) => line.trim());
  return (
    <div className={styles.remark}>
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </div>
  );
}
