import type { ComponentProps, ReactElement } from 'react';
import { endTyping } from '@/components/state/store';
import { LIMITS } from '@/model/schema';

interface Props extends ComponentProps<'input'> {
  label: string;
  onEdit: (text: string) => void;
}

/** A line of the user's own words. All that is typed until it is left is one undo step. */
export function TextField({ label, value = '', onEdit, ...rest }: Props): ReactElement {
  return (
    <label>
      {label}
      <input
        value={value}
        maxLength={LIMITS.nameLength}
        onChange={({ target }) => onEdit(target.value)}
        onBlur={endTyping}
        {...rest}
      />
    </label>
  );
}
