import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { steppedFrom, withMeasured, type Driver } from '@/calc/explore/probing/driver';
import { searchRange } from '@/calc/explore/probing/limits';
import { readNumber } from '@/components/form/numberText';
import { reasonWithPlace } from '@/components/form/readForm';
import { useTranslator } from '@/components/translator';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { Notation, RichText } from '@/components/ui/RichText';
import { message, type Message } from '@/model/message';
import { jointFields } from '@/project/form';
import { useEditing } from './context';
import styles from './DimensionField.module.css';
import { stepsOf } from './keys';
import { rangeWords } from './rangeWords';
import { useSearch } from './useSearch';

interface Props {
  driver: Driver;
  onClose: (byKey: boolean) => void;
}

const SHOWN_DECIMALS = 3;

/** Takes the value of a dimension. Enter or leaving applies it, and Escape takes all back. */
export function DimensionField({ driver, onClose }: Props): ReactNode {
  const t = useTranslator();
  const id = useId();
  const { annex, begin } = useEditing() ?? {};
  const card = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);
  const [gesture] = useState(() => begin?.());
  const [opening] = useState(driver);
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<Message>();

  const { measure, field } = driver;
  const unit = measure.kind === 'angle' ? '°' : 'mm';
  const text = draft ?? t.exact(Number(measure.value.toFixed(SHOWN_DECIMALS)));
  const { answer: allowed } = useSearch(
    useMemo(
      () => annex && (() => searchRange(opening.joint, annex, opening.field.path)),
      [opening, annex],
    ),
  );
  const range = rangeWords(allowed, unit, t);
  const isItsField = Math.abs(measure.value - driver.value) < 10 ** -SHOWN_DECIMALS;

  useEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);

  /** Sets the dimension to what is typed, with some steps added. False if it is refused. */
  function apply(steps = 0): boolean {
    if (draft === undefined && steps === 0) return true;
    const read = readNumber(text, false);
    const typed = read.ok ? (read.value ?? 0) : 0;
    const wanted = steps === 0 ? typed : steppedFrom(driver, typed, steps);
    const next = read.ok ? withMeasured(driver, wanted) : read;
    if (!next.ok) {
      const [first] = next.problems;
      const isHere = first?.path === field.path;
      setProblem(
        isHere ? first.reason : first && reasonWithPlace(first, jointFields(driver.joint)),
      );
      return false;
    }
    if (wanted !== measure.value) gesture?.edit(next.value);
    setDraft(undefined);
    setProblem(undefined);
    return true;
  }

  function close(byKey: boolean): void {
    isClosed.current = true;
    onClose(byKey);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps = stepsOf(event);
    if (steps !== 0) apply(steps);
    else if (event.key === 'Enter') {
      if (apply()) close(true);
    } else if (event.key === 'Escape') {
      gesture?.cancel();
      close(true);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onBlur(): void {
    // A refused value is explained once before leaving drops it.
    if (!isClosed.current && (apply() || problem)) close(false);
  }

  // By then the field may have lost the focus, and would hear of no second leaving.
  const leave = useEffectEvent(({ target }: Event) => {
    if (problem && target instanceof Node && !card.current?.contains(target)) close(false);
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, leave, options);
    return () => listening.abort();
  }, []);

  return (
    <div ref={card} className={styles.field} data-dimension-field={measure.id}>
      <label className={styles.box}>
        <Notation symbol={measure.symbol} />
        <input
          ref={input}
          value={text}
          inputMode="decimal"
          enterKeyHint="done"
          autoComplete="off"
          aria-label={t.text(field.label)}
          aria-invalid={problem !== undefined}
          aria-describedby={id}
          onChange={({ target }) => {
            setDraft(target.value);
            setProblem(undefined);
          }}
          onKeyDown={onKeyDown}
          onBlur={onBlur}
        />
        {unit}
      </label>
      <div id={id} className={styles.notes} onPointerDown={(event) => event.preventDefault()}>
        {problem && <ProblemNote words={t.text(problem)} />}
        <p>
          <RichText
            text={
              range && !isItsField
                ? message('form.elsewhere', { field: field.label, reason: range })
                : (range ?? field.label)
            }
          />
        </p>
        <p className={styles.keys}>{t.say('editing.keys')}</p>
      </div>
    </div>
  );
}
