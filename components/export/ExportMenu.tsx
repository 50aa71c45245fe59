import { Download, LoaderCircle } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { notify } from '@/components/projects/session';
import { outcomeOf } from '@/components/results/outcome';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { EXTENSIONS } from '@/exchange/formats';
import { jointName } from '@/project/joint-name';
import { exportFile, type Offer } from './exportFile';
import styles from './ExportMenu.module.css';

const OFFERS: Offer[] = ['png', ...EXTENSIONS];

/** What to know before a file leaves the editor. */
function Cautions(): ReactElement {
  const t = useTranslator();
  const stale = useEditor(isStale);
  const joint = useEditor(activeJoint);
  const index = useEditor(({ active }) => active);
  const annex = useEditor(({ project }) => project.annex);
  const { verdict: status } = outcomeOf(joint, annex, verificationOf);
  const name = jointName(joint, index);
  return (
    <>
      {stale && <ProblemNote words={t.say('export.stale')} />}
      {status !== 'pass' && (
        <p className={styles.caution} data-status={status}>
          <StatusIcon status={status} decorative />
          {t.say(`export.${status}`, { name })}
        </p>
      )}
    </>
  );
}

export function ExportMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const [pending, setPending] = useState<Offer>();
  const label = t.say('export.button');

  async function choose(offer: Offer): Promise<void> {
    if (pending) return;
    setPending(offer);
    const failure = await exportFile(offer, t);
    if (failure) notify(failure);
    setPending(undefined);
    setOpen(false);
  }

  return (
    <Popup
      open={open}
      onOpenChange={setOpen}
      label={label}
      trigger={<Button icon={Download}>{label}</Button>}
    >
      <Cautions />
      <div className={styles.offers}>
        {OFFERS.map((offer) => (
          <button
            key={offer}
            type="button"
            className={styles.offer}
            aria-busy={offer === pending}
            onClick={() => void choose(offer)}
          >
            <span className={styles.extension}>{offer.toUpperCase()}</span>
            <b>{t.say(`export.${offer}`)}</b>
            <small>{t.say(`export.${offer}.about`)}</small>
            {offer === pending && <LoaderCircle size={15} />}
          </button>
        ))}
      </div>
    </Popup>
  );
}
