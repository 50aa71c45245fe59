import { Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { sharedAddress, sharedLink } from '@/components/linked/pageLink';
import { usePublicAddress } from '@/components/linked/publicAddress';
import { saveFile } from '@/components/projects/files';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { reachOf } from '@/exchange/reach';
import { LONGEST_SAFE_LINK } from '@/exchange/sending';
import styles from './Share.module.css';
import { SharedProject } from './SharedProject';
import { ShareFile } from './ShareFile';
import { ShareHost } from './ShareHost';
import { shareOffers, type Offer } from './shareOffers';

export function Sharing(): ReactElement {
  const t = useTranslator();
  const stale = useEditor(isStale);
  // From the state, since the address lags behind it. An undo can change it under the open panel.
  const project = useEditor((state) => state.project);
  const joint = useEditor(activeJoint);
  // The client's link is the longer of the two.
  const base = usePublicAddress(() => sharedAddress('view'));
  const offers = useMemo(() => shareOffers(base, project, joint), [base, project, joint]);
  const [wanted, choose] = useState<Offer['extent']>();
  const whole = offers.find(({ extent }) => extent === 'whole');
  const chosen = whole ?? offers.find(({ extent }) => extent === wanted);
  const linkWillDo =
    whole && reachOf(base) === 'public' && sharedLink('view', project).length <= LONGEST_SAFE_LINK;

  return (
    <div className={styles.panel}>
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
          <Button icon={Download} onClick={() => void saveFile()}>
            {t.say('projects.save')}
          </Button>
        </>
      )}
      {chosen && <SharedProject key={`link-${chosen.extent}`} project={chosen.project} />}
      {stale && <ProblemNote words={t.say('share.stale')} />}
      {whole && <p className={styles.privacy}>{t.say('share.private')}</p>}
      {chosen && project.office?.logo && (
        <p className={styles.privacy}>{t.say('sharing.noLogo')}</p>
      )}
      <ShareFile project={project} isAdvised={!linkWillDo} />
      <ShareHost />
    </div>
  );
}
