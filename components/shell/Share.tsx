import { Download, Link } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { pageAddress } from '@/components/linked/pageLink';
import { saveFile } from '@/components/projects/files';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { ProblemNote } from '@/components/ui/ProblemNote';
import styles from './Share.module.css';
import { SharedProject } from './SharedProject';
import { shareOffers, type Offer } from './shareOffers';

function Sharing(): ReactElement {
  const t = useTranslator();
  const stale = useEditor(isStale);
  // From the state, since the address lags behind it. An undo can change it under the open panel.
  const project = useEditor((state) => state.project);
  const joint = useEditor(activeJoint);
  // The client's link is the longer of the two.
  const offers = useMemo(() => shareOffers(pageAddress('view'), project, joint), [project, joint]);
  const [wanted, choose] = useState<Offer['extent']>();
  const whole = offers.find(({ extent }) => extent === 'whole');
  const chosen = whole ?? offers.find(({ extent }) => extent === wanted);

  return (
    <>
      {!whole && (
        <>
          <p className={styles.outcome}>{t.say('projects.tooLong')}</p>
          {offers.map(
            (offer) =>
              offer.extent !== 'whole' && (
                <button
                  key={offer.extent}
                  type="button"
                  className={styles.offer}
                  aria-pressed={offer === chosen}
                  onClick={() => choose(offer.extent)}
                >
                  <b>{t.say(`projects.share.${offer.extent}`)}</b>
                  {offer.extent !== 'joint' && (
                    <span className={styles.privacy}>{t.say('projects.share.told')}</span>
                  )}
                </button>
              ),
          )}
          <Button icon={Download} onClick={saveFile}>
            {t.say('projects.save')}
          </Button>
        </>
      )}
      {chosen && <SharedProject key={`link-${chosen.extent}`} project={chosen.project} />}
      {stale && <ProblemNote words={t.say('share.stale')} />}
      {whole && <p className={styles.privacy}>{t.say('share.private')}</p>}
    </>
  );
}

export function Share(): ReactElement {
  const t = useTranslator();
  return (
    <Popup
      label={t.say('share.button')}
      trigger={
        <Button look="primary" icon={Link}>
          {t.say('share.button')}
        </Button>
      }
    >
      <Sharing />
    </Popup>
  );
}
