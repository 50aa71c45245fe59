import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { useEffect, useRef, type FocusEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Check, JointResult } from '@/calc/engine/result';
import { selectPart, useAttention } from '@/components/state/attention';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { usePointing } from '@/components/ui/usePointing';
import type { Assembly } from '@/geometry/assembly';
import { partsListOf } from '@/geometry/parts-list';
import { isCapacity, worstFirst } from './cause';
import styles from './PartCard.module.css';
import { PartSizes } from './PartSizes';
import { checksOn } from './pieces';

const CARD_ID = 'part-card';

/** Selects a part from outside the scene, and takes the focus to its card. */
export function openPartCard(id?: string): void {
  flushSync(() => selectPart(id));
  document.getElementById(CARD_ID)?.focus();
}

interface Props {
  assembly: Assembly;
  result: JointResult;
  stale: boolean;
  onGoTo: (checkId: string) => void;
}

type LinkProps = Pick<Props, 'stale' | 'onGoTo'> & { check: Check };

function CheckLink({ check, stale, onGoTo }: LinkProps): ReactElement {
  const t = useTranslator();
  const pointing = usePointing(check);
  const status = stale ? 'stale' : check.status;
  return (
    <li data-status={status}>
      <button type="button" onClick={() => onGoTo(check.id)} {...pointing}>
        <StatusIcon status={status} size={14} />
        <span>
          <RichText text={check.title} />
        </span>
        {isCapacity(check) && <b>{t.utilisation(check.utilisation)}</b>}
      </button>
    </li>
  );
}

/** Steps through the pieces of one line of the parts list. */
function Stepper({ ids, id }: { ids: string[]; id: string }): ReactElement {
  const t = useTranslator();
  const index = ids.indexOf(id);
  const step = (by: number): void => selectPart(ids.at((index + by) % ids.length));
  return (
    <div className={styles.stepper}>
      <IconButton icon={ChevronLeft} label={t.say('part.previous')} onClick={() => step(-1)} />
      <span aria-live="polite">
        {t.say('part.place', { number: index + 1, count: ids.length })}
      </span>
      <IconButton icon={ChevronRight} label={t.say('part.next')} onClick={() => step(1)} />
    </div>
  );
}

/** The selected part or fastener, with its sizes and its checks. */
export function PartCard({ assembly, result, stale, onGoTo }: Props): ReactElement | undefined {
  const t = useTranslator();
  const selected = useAttention((state) => state.selected);
  const piece =
    selected === undefined
      ? undefined
      : [...assembly.parts, ...assembly.fasteners].find(({ id }) => id === selected);
  const opener = useRef<Element>(null);

  const isGone = selected !== undefined && !piece;
  useEffect(() => {
    if (isGone) selectPart(undefined);
  }, [isGone]);
  useEffect(() => () => selectPart(undefined), []);
  if (!piece) return undefined;

  function noteOpener({ currentTarget, relatedTarget }: FocusEvent): void {
    if (!currentTarget.contains(relatedTarget)) opener.current = relatedTarget;
  }

  function close(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus();
    selectPart(undefined);
  }

  const alike = partsListOf(assembly).find(({ ids }) => ids.includes(piece.id))?.ids ?? [];
  const checks = worstFirst(checksOn(piece.id, assembly, result.checks));
  return (
    <section
      id={CARD_ID}
      className={`${styles.card} keep-clear`}
      aria-label={t.say('part.selected', { name: piece.name })}
      tabIndex={-1}
      onFocus={noteOpener}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className={styles.heading}>
        <div>
          <h2>{t.text(piece.name)}</h2>
          {piece.article && <p>{t.text(piece.article)}</p>}
        </div>
        <IconButton icon={X} label={t.say('editor.close')} onClick={close} />
      </div>
      <PartSizes piece={piece} />
      {checks.length > 0 ? (
        <ul className={styles.checks}>
          {checks.map((check) => (
            <CheckLink key={check.id} check={check} stale={stale} onGoTo={onGoTo} />
          ))}
        </ul>
      ) : (
        <p className={styles.unchecked}>{t.say('part.noChecks')}</p>
      )}
      {alike.length > 1 && <Stepper ids={alike} id={piece.id} />}
    </section>
  );
}
