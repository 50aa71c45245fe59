import { ChevronDown } from 'lucide-react';
import { useId, useState, type ReactElement, type KeyboardEvent } from 'react';
import { deferred } from '@/components/ui/deferred';
import { RichText } from '@/components/ui/RichText';
import type { ChoiceField, Option } from '@/model/fields';
import styles from './Choice.module.css';
import { controlAttributes, type ControlProps } from './control';
import { FieldRow } from './FieldRow';

const ChoiceList = deferred(async () => (await import('./ChoiceList')).ChoiceList);

const optionWith = ({ options }: ChoiceField, id: string): Option | undefined =>
  options.find((option) => option.id === id);

/** Enter and the space bar click the button by themselves. */
const opensList = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  !ctrlKey && !metaKey && /^(ArrowUp|ArrowDown|\S)$/u.test(key);

/** A button, and a list only while that is open. */
export function ChoiceControl({
  field,
  problem,
  actions,
}: ControlProps<ChoiceField>): ReactElement {
  const listId = useId();
  const [opener, setOpener] = useState<HTMLElement>();

  function openByKey(event: KeyboardEvent<HTMLElement>): void {
    if (!opensList(event)) return;
    event.preventDefault();
    setOpener(event.currentTarget);
  }

  function choose(id: string): void {
    const option = optionWith(field, id);
    if (option) actions.choose(field.path, option.value);
  }

  return (
    <FieldRow field={field} problem={problem}>
      <div className={styles.choice}>
        <button
          type="button"
          role="combobox"
          {...controlAttributes(field.path, problem)}
          className={styles.trigger}
          aria-expanded={opener !== undefined}
          aria-controls={opener && listId}
          onClick={({ currentTarget }) => setOpener(opener ? undefined : currentTarget)}
          onKeyDown={openByKey}
        >
          <span>
            <RichText text={optionWith(field, field.selected)?.label ?? field.selected} />
          </span>
          <ChevronDown size={14} />
        </button>
        {opener && (
          <ChoiceList
            id={listId}
            field={field}
            opener={opener}
            onChoose={choose}
            onClose={() => setOpener(undefined)}
          />
        )}
      </div>
    </FieldRow>
  );
}
