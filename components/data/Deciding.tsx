import { useId, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { confirmationFor, isConfirmable, type UncheckedDatum } from '@/calc/engine/data';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { datumLine, signatureOf } from '@/locales/datum';
import type { Confirmation } from '@/model/confirmation';
import { ConfirmationForm } from './ConfirmationForm';
import { useConfirming } from './confirming';
import styles from './Data.module.css';
import { remember, useMemory } from './memory';

/** Lets the engineer confirm a datum, use an earlier confirmation of it, or take one back. */
export function Deciding({ datum }: { datum: UncheckedDatum }): ReactElement | undefined {
  const t = useTranslator();
  const { confirmations, decide } = useConfirming();
  const { earlier } = useMemory();
  const [isOpen, setOpen] = useState(false);
  const controls = useRef<HTMLDivElement>(null);
  const about = useId();
  if (!decide || !isConfirmable(datum)) return undefined;

  /** The control that takes the place of the one that was used gets its focus. */
  const settle = (confirmation?: Confirmation): void => {
    const decisions = [{ statement: { id: datum.id, value: datum.value }, confirmation }];
    flushSync(() => {
      setOpen(false);
      remember(decisions);
      decide(decisions);
    });
    controls.current?.querySelector('button')?.focus();
  };
  const button = (words: string, onClick?: () => void): ReactElement<ComponentProps<'button'>> => (
    <button type="button" aria-describedby={about} onClick={onClick}>
      {words}
    </button>
  );

  const isConfirmed = confirmationFor(datum, confirmations) !== undefined;
  const offer = !isConfirmed && confirmationFor(datum, earlier);
  return (
    <div ref={controls} className={styles.deciding}>
      <span id={about} hidden>
        {datumLine(datum, t)}
      </span>
      {isConfirmed ? (
        button(t.say('data.withdraw'), () => settle())
      ) : (
        <Popup
          label={datumLine(datum, t)}
          trigger={button(t.say('data.confirm'))}
          open={isOpen}
          onOpenChange={setOpen}
        >
          <ConfirmationForm datum={datum} onConfirm={settle} />
        </Popup>
      )}
      {offer && (
        <p className={styles.offer}>
          {t.say('data.offer', signatureOf(offer, t))}{' '}
          {button(t.say('data.adopt'), () => settle(offer))}
        </p>
      )}
    </div>
  );
}

/** Uses at once all that is on offer for these data. */
export function AllOffers({ data }: { data: UncheckedDatum[] }): ReactElement | undefined {
  const t = useTranslator();
  const { confirmations, decide } = useConfirming();
  const { earlier } = useMemory();
  const decisions = data
    .filter((datum) => !confirmationFor(datum, confirmations))
    .flatMap((datum) => confirmationFor(datum, earlier) ?? [])
    .map((confirmation) => ({ statement: confirmation, confirmation }));
  if (!decide || decisions.length < 2) return undefined;
  return (
    <div className={styles.offers}>
      <Button onClick={() => decide(decisions)}>
        {t.say('data.adoptAll', { count: decisions.length })}
      </Button>
    </div>
  );
}
