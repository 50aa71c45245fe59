import { Check, ChevronDown, ChevronUp, TriangleAlert } from 'lucide-react';
import { Select } from 'radix-ui';
import { useId, useMemo, use, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { useIdle } from '@/components/ui/useIdle';
import type { Translator } from '@/locales/translator';
import type { ChoiceField, Option } from '@/model/fields';
import styles from './Choice.module.css';
import { LimitsContext } from './control';

interface ItemProps {
  field: ChoiceField;
  option: Option;
}

function Item({ field, option }: ItemProps): ReactElement {
  const t = useTranslator();
  const limits = use(LimitsContext);
  const markId = useId();
  const fits = useMemo(() => limits && (() => limits.fits(field, option)), [limits, field, option]);
  const misfit = useIdle(fits) === false;
  return (
    <Select.Item
      value={option.id}
      className={styles.option}
      data-option={option.id}
      aria-describedby={misfit ? markId : undefined}
    >
      <Select.ItemIndicator className={styles.tick}>
        <Check size={14} />
      </Select.ItemIndicator>
      <Select.ItemText>
        <RichText text={option.label} />
      </Select.ItemText>
      {/* It keeps its room while hidden, so that the list does not widen under the pointer. */}
      {limits && (
        <span id={markId} className={styles.misfit} data-shown={misfit}>
          <TriangleAlert size={12} />
          {t.say('form.doesNotFit')}
        </span>
      )}
    </Select.Item>
  );
}

function grouped(options: Option[], t: Translator): [title: string, options: Option[]][] {
  const groups = new Map<string, Option[]>();
  for (const option of options) {
    const title = t.text(option.group ?? '');
    groups.set(title, [...(groups.get(title) ?? []), option]);
  }
  return [...groups];
}

interface Props {
  id: string;
  field: ChoiceField;
  /** The button that it opens under, and gives the focus back to. */
  opener: HTMLElement;
  onChoose: (id: string) => void;
  onClose: () => void;
}

export function ChoiceList({ id, field, opener, onChoose, onClose }: Props): ReactElement {
  const t = useTranslator();
  return (
    <Select.Root open value={field.selected} onValueChange={onChoose} onOpenChange={onClose}>
      {/* Radix places a list by its own trigger, so one lies unseen over the button. */}
      <Select.Trigger asChild aria-hidden tabIndex={-1}>
        <span className={styles.anchor} />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content
          className={styles.list}
          position="popper"
          sideOffset={4}
          id={id}
          aria-label={t.text(field.label)}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) opener.focus();
          }}
        >
          <Select.ScrollUpButton className={styles.more}>
            <ChevronUp size={14} />
          </Select.ScrollUpButton>
          <Select.Viewport>
            {grouped(field.options, t).map(([title, options]) => (
              <Select.Group key={title} className={styles.group}>
                {title && <Select.Label className={styles.title}>{title}</Select.Label>}
                {options.map((option) => (
                  <Item key={option.id} field={field} option={option} />
                ))}
              </Select.Group>
            ))}
          </Select.Viewport>
          <Select.ScrollDownButton className={styles.more}>
            <ChevronDown size={14} />
          </Select.ScrollDownButton>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}
