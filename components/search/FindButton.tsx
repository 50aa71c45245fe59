import { ScanSearch } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import styles from './Entry.module.css';
import { closeSearch, FIND_BUTTON, openSearch, useSearchState } from './state';

export const FindButton = memo(function FindButton(): ReactElement {
  const t = useTranslator();
  const isOpen = useSearchState((search) => search.isOpen);
  const isNextStep = useSearchState((search) => search.isNextStep);
  const stale = useEditor(isStale);
  return (
    <div className={styles.find} data-next={isNextStep}>
      <Button
        id={FIND_BUTTON}
        icon={ScanSearch}
        aria-expanded={isOpen}
        disabled={stale}
        onClick={isOpen ? closeSearch : openSearch}
      >
        {t.say('search.find')}
      </Button>
      {isNextStep && <p>{t.say('search.next')}</p>}
    </div>
  );
});
