import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import styles from './SearchPanel.module.css';

const LIMITS = [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5];

interface Props {
  value: number | undefined;
  onChange: (value: number) => void;
}

export function UtilisationLimit({ value = 1, onChange }: Props): ReactElement {
  const t = useTranslator();
  return (
    <label className={styles.limit}>
      {t.say('search.maxUtilisation')}
      <select value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {LIMITS.map((limit) => (
          <option key={limit} value={limit}>
            {t.utilisation(limit)}
          </option>
        ))}
      </select>
    </label>
  );
}
