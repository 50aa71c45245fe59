import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { MarginButton } from '@/components/margin/MarginButton';
import { useTranslator } from '@/components/translator';
import type { Translator } from '@/locales/translator';
import type { NumberField, TextField } from '@/model/fields';
import { controlAttributes, DRAFT, type ControlProps } from './control';
import { FieldRow } from './FieldRow';
import styles from './Form.module.css';
import { stepped } from './numberText';
import { RangeHint } from './RangeHint';

const DIRECTIONS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };
const SHIFT_FACTOR = 10;

function textOf(value: unknown, t: Translator): string {
  if (typeof value === 'number') return t.exact(value);
  return typeof value === 'string' ? value : '';
}

function placeholderOf({ whenEmpty }: NumberField, t: Translator): string | undefined {
  return typeof whenEmpty === 'number' ? t.number(whenEmpty) : whenEmpty && t.text(whenEmpty);
}

export function TypedControl({
  field,
  value,
  problem,
  actions,
  draftAt,
  hasLimits,
}: ControlProps<NumberField | TextField>): ReactElement {
  const t = useTranslator();
  const { path } = field;
  const input = useRef<HTMLInputElement>(null);
  const ownText = textOf(value, t);
  const numeric = field.kind === 'number' ? field : undefined;

  useLayoutEffect(() => {
    const text = draftAt(path) ?? ownText;
    // Writing it would move the caret.
    if (input.current && input.current.value !== text) input.current.value = text;
  });

  function step(event: KeyboardEvent<HTMLInputElement>): void {
    const direction = DIRECTIONS[event.key];
    if (!numeric || !direction) return;
    event.preventDefault();
    const by = direction * numeric.step * (event.shiftKey ? SHIFT_FACTOR : 1);
    const next = stepped(
      event.currentTarget.value,
      by,
      typeof numeric.whenEmpty === 'number' ? numeric.whenEmpty : undefined,
    );
    if (next === undefined) return;
    event.currentTarget.value = t.exact(next);
    actions.type(path, t.exact(next));
  }

  const isEmpty = ownText === '' && value !== DRAFT.filled;
  const showsWords = isEmpty && typeof numeric?.whenEmpty === 'object';
  const isExplored = numeric && hasLimits && !numeric.isDatum;
  const hint = isExplored && <RangeHint field={numeric} />;
  return (
    <FieldRow field={field} problem={problem} hint={hint}>
      {isExplored && <MarginButton path={path} name={t.text(field.label)} />}
      <div className={styles.box}>
        <input
          {...controlAttributes(path, problem)}
          name={path}
          ref={input}
          inputMode={numeric && 'decimal'}
          placeholder={numeric && placeholderOf(numeric, t)}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => actions.type(path, target.value)}
          onKeyDown={step}
          onBlur={() => actions.leave(path)}
        />
        {numeric?.unit && !showsWords && <span className={styles.unit}>{numeric.unit}</span>}
      </div>
    </FieldRow>
  );
}
