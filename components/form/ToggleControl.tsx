import type { ReactElement } from 'react';
import type { ToggleField } from '@/model/fields';
import { controlAttributes, type ControlProps } from './control';
import { FieldRow } from './FieldRow';
import styles from './Form.module.css';

export function ToggleControl({
  field,
  value,
  problem,
  actions,
}: ControlProps<ToggleField>): ReactElement {
  return (
    <FieldRow field={field} problem={problem}>
      <button
        type="button"
        role="switch"
        {...controlAttributes(field.path, problem)}
        className={styles.switch}
        aria-checked={value === true}
        onClick={() => actions.choose(field.path, value !== true)}
      >
        <span className={styles.thumb} />
      </button>
    </FieldRow>
  );
}
