import {
  useEffect,
  useState,
  type ComponentType,
  type FunctionComponent,
  type ReactNode,
} from 'react';
import { useTranslator } from '@/components/translator';
import styles from './deferred.module.css';

/*
 * Menus, lists and dialogs are no part of a page's opening. They load together at the user's first
 * move, so that a window and its content appear at once. Not through Suspense, which holds back
 * what it has waited for by 300 ms.
 */

/** Each fetches a component, and gives the function that puts it to use. */
const waiting = new Set<() => Promise<() => void>>();

async function loadDeferred(): Promise<void> {
  const fetched = await Promise.all([...waiting].map((fetch) => fetch()));
  for (const install of fetched) install();
}

if (typeof window !== 'undefined') {
  for (const move of ['pointermove', 'pointerdown', 'keydown']) {
    // A failure is reported where something is opened.
    window.addEventListener(move, () => void loadDeferred().catch(() => undefined), { once: true });
  }
}

export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const fetch = async (): Promise<() => void> => {
    const component = await load();
    return () => {
      Loaded = component;
      waiting.delete(fetch);
    };
  };
  waiting.add(fetch);

  return function Deferred(props: Props): ReactNode {
    const t = useTranslator();
    const [stage, setStage] = useState(Loaded ? 'loaded' : 'loading');
    useEffect(() => {
      if (stage !== 'loading') return;
      loadDeferred().then(
        () => setStage('loaded'),
        () => setStage('failed'),
      );
    }, [stage]);

    if (Loaded) return <Loaded {...props} />;
    return (
      stage === 'failed' && (
        <p role="alert" className={styles.failure}>
          {t.say('code.unreachable')}
        </p>
      )
    );
  };
}
