import { lazy, Suspense, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import { Button } from '@/components/ui/Button';
import { loadAllTypes } from '@/project/loading';
import styles from './Entry.module.css';
import { closeSearch } from './state';

const SearchPanel = lazy(async () => {
  // A design may be of any type.
  const [panel] = await Promise.all([import('./SearchPanel'), loadAllTypes()]);
  return { default: panel.SearchPanel };
});

/** The search's code is loaded on use, and the editor does not go down with it. */
export function LazySearch(): ReactElement {
  const t = useTranslator();
  const fallback = (
    <p role="alert" className={styles.failed}>
      {t.say('search.failed')}
      <Button onClick={closeSearch}>{t.say('search.close')}</Button>
    </p>
  );
  return (
    <Boundary attempt={undefined} fallback={fallback}>
      <Suspense>
        <SearchPanel />
      </Suspense>
    </Boundary>
  );
}
