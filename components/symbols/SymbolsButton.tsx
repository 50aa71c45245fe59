import { Axis3d } from 'lucide-react';
import { lazy, memo, Suspense, useState, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import styles from './SymbolsButton.module.css';

const SymbolsSheet = lazy(async () => ({ default: (await import('./SymbolsSheet')).SymbolsSheet }));

export const SymbolsButton = memo(function SymbolsButton(): ReactElement {
  const t = useTranslator();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={styles.button}
        aria-haspopup="dialog"
        onClick={() => setOpen(!isOpen)}
      >
        <Axis3d size={14} />
        {t.say('symbols.title')}
      </button>
      {isOpen && (
        <Boundary attempt={isOpen} fallback={<p role="alert">{t.say('code.unreachable')}</p>}>
          <Suspense>
            <SymbolsSheet onClose={() => setOpen(false)} />
          </Suspense>
        </Boundary>
      )}
    </>
  );
});
