import { use, useMemo, type ReactElement } from 'react';
import { rangeWords } from '@/components/editing/rangeWords';
import { useSearch } from '@/components/editing/useSearch';
import { useTranslator } from '@/components/translator';
import type { NumberField } from '@/model/fields';
import { LimitsContext, rangeId } from './control';
import styles from './Form.module.css';

export function RangeHint({ field }: { field: NumberField }): ReactElement {
  const t = useTranslator();
  const limits = use(LimitsContext);
  const { path, unit } = field;
  const { answer } = useSearch(useMemo(() => limits && (() => limits.range(path)), [limits, path]));
  const words = rangeWords(answer, unit, t);
  return (
    <p id={rangeId(path)} className={styles.range}>
      {words && t.text(words)}
    </p>
  );
}
