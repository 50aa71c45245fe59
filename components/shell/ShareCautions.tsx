import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { reachOf } from '@/exchange/reach';
import { LONGEST_SAFE_LINK } from '@/exchange/sending';
import styles from './Share.module.css';

/** Why a link may not open for its recipient. */
export function ShareCautions({ link }: { link: string }): ReactElement | undefined {
  const t = useTranslator();
  const reach = reachOf(link);
  const isLong = link.length > LONGEST_SAFE_LINK;
  if (reach === 'public' && !isLong) return undefined;
  return (
    <div role="alert" className={styles.cautions}>
      <Info size={16} />
      <div>
        {reach !== 'public' && (
          <p>
            <b>{t.say(`sharing.reach.${reach}`)}</b> {t.say('sharing.reach.advice')}
          </p>
        )}
        {isLong && <p>{t.say('sharing.long', { length: link.length, most: LONGEST_SAFE_LINK })}</p>}
      </div>
    </div>
  );
}
