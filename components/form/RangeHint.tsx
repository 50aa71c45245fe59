import { useCallback, type ReactElement } from 'react';
import { rangeWords } from '@/components/editing/rangeWords';
import { useSearch } from '@/components/editing/useSearch';
import { useTranslator } from '@/components/translator';
import type { NumberField } from '@/model/fields';
import { rangeId, type Limits } from './control';
import styles from './Form.module.css';

export function RangeHint({ field, limits }: { field: NumberField; limits: Limits }): ReactElement {
  const t = useTranslator();
  const { path, unit } = field;
  const { answer } = useSearch(useCallback(() => limits.range(path), [limits, path]));
  const words = rangeWords(answer, unit, t);
  return (
    <p id={rangeId(path)} className={styles.range}>
      {words && t.text(words)}
    </p>
  );
}
