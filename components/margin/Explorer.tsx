import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { jointWith, pointAt } from '@/calc/explore/margin/point';
import type { Sweep } from '@/calc/explore/margin/sweep';
import { onStep } from '@/calc/explore/probing/survey';
import type { Editing } from '@/components/editing/context';
import { stepsOf } from '@/components/editing/keys';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { RichText } from '@/components/ui/RichText';
import { joinUnit } from '@/locales/numbers';
import type { NumberField } from '@/model/fields';
import { message } from '@/model/message';
import { Bands, VALUE_DIGITS } from './Bands';
import styles from './Margin.module.css';
import { Plot } from './Plot';
import { FRAME, scalesOf } from './scales';
import { STATUS_OF } from './Shade';

interface Props {
  editing: Editing;
  field: NumberField;
  sweep: Sweep;
  onTaken: () => void;
}

const UPRIGHT_KEYS: Partial<Record<string, string>> = {
  ArrowRight: 'ArrowUp',
  ArrowLeft: 'ArrowDown',
};

/** The plot as a slider. Each value that is read out is verified, never read off the curve. */
export function Explorer({ editing, field, sweep, onTaken }: Props): ReactElement {
  const t = useTranslator();
  const { joint, annex, fields, begin } = editing;
  const { path, step, unit } = field;
  const scales = useMemo(() => scalesOf(sweep, step), [sweep, step]);
  const { least, most } = scales;
  const [value, setValue] = useState(sweep.present ?? least);
  const cursor = useMemo(() => pointAt(joint, annex, path, value), [joint, annex, path, value]);
  const slider = useRef<HTMLDivElement>(null);
  const isTouched = useRef(false);
  useEffect(() => slider.current?.focus({ preventScroll: true }), []);

  function take(wanted: number): void {
    const changed = jointWith(joint, path, wanted);
    if (!changed) return;
    if (wanted !== sweep.present) begin().edit(changed);
    onTaken();
  }

  function valueUnder({ clientX, currentTarget }: MouseEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return scales.valueAt(((clientX - left) / width) * FRAME.width);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const steps = stepsOf({ ...event, key: UPRIGHT_KEYS[key] ?? key });
    if (steps !== 0) setValue(Math.max(least, Math.min(most, onStep(value + steps * step, step))));
    else if (key === 'Home') setValue(least);
    else if (key === 'End') setValue(most);
    else if (key === 'Enter') take(value);
    else return;
    event.preventDefault();
  }

  const shown = joinUnit(t.number(value, VALUE_DIGITS), unit);
  const state = message(`margin.state.${cursor.state ?? 'unbuilt'}`);
  const utilisation = t.utilisation(cursor.utilisation);
  return (
    <div className={styles.margin} data-testid="margin">
      <div
        className={styles.readout}
        data-status={cursor.state ? STATUS_OF[cursor.state] : 'stale'}
      >
        <h3>
          <span>
            <RichText text={field.label} />
          </span>{' '}
          <b>{shown}</b>
        </h3>
        <strong>{t.text(state)}</strong>
        <p>{cursor.check && <RichText text={cursor.check} />}</p>
        <span>
          {t.say('results.utilisation')} <b>{utilisation}</b>
        </span>
      </div>
      <div
        ref={slider}
        role="slider"
        tabIndex={0}
        className={styles.plot}
        aria-label={t.text(field.label)}
        aria-valuemin={least}
        aria-valuemax={most}
        aria-valuenow={value}
        aria-valuetext={t.say('margin.spoken', { value: shown, state, utilisation })}
        onKeyDown={onKeyDown}
        onPointerMove={(event) => setValue(valueUnder(event))}
        onPointerDown={(event) => {
          isTouched.current = event.pointerType === 'touch';
          setValue(valueUnder(event));
        }}
        // A finger cannot point without pressing, so it takes the value with the button.
        onClick={() => isTouched.current || take(value)}
      >
        <Plot sweep={sweep} scales={scales} step={step} cursor={cursor} />
      </div>
      <Bands bands={sweep.bands} unit={unit} />
      {!fields.some((own) => own.path === path) && (
        <p className={styles.fact}>{t.say('margin.fact')}</p>
      )}
      <p className={styles.aside}>{t.say('margin.range')}</p>
      <p className={styles.keys}>{t.say('margin.keys')}</p>
      <div className={styles.take}>
        <Button disabled={!cursor.state} onClick={() => take(value)}>
          {t.say('margin.take', { value: shown })}
        </Button>
      </div>
    </div>
  );
}
