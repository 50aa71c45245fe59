import { FileUp } from 'lucide-react';
import { lazy, Suspense, useEffect, useRef, useState, type ReactElement } from 'react';
import { activeJoint, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import type { Joint } from '@/project/joint';
import { droppedTable, pastedTable, TABLE_EXTENSIONS, type TableSource } from './source';

const ImportDialog = lazy(async () => ({ default: (await import('./ImportDialog')).ImportDialog }));

interface Props {
  /** `isReplacing` where the joint's former rows are gone. */
  onImport: (joint: Joint, isReplacing: boolean) => void;
}

/** Takes a table from its button, from a drop anywhere on the page, or from a paste. */
export function ImportLoads({ onImport }: Props): ReactElement {
  const t = useTranslator();
  // A table that is dropped on the open dialog starts it afresh.
  const [taken, setTaken] = useState<{ source: TableSource; time: number }>();
  const joint = useEditor((state) => taken && activeJoint(state));
  const picker = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const listening = new AbortController();
    function take(event: Event, table?: TableSource): void {
      if (!table) return;
      event.preventDefault();
      setTaken({ source: table, time: event.timeStamp });
    }
    // Ahead of the listener for project files.
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('drop', (event) => take(event, droppedTable(event)), options);
    window.addEventListener('paste', (event) => take(event, pastedTable(event)), options);
    return () => listening.abort();
  }, []);

  return (
    <>
      <Button icon={FileUp} title={t.say('import.hint')} onClick={() => picker.current?.click()}>
        {t.say('import.open')}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        accept={TABLE_EXTENSIONS.join()}
        data-testid="load-file"
        onChange={({ target, timeStamp: time }) => {
          const file = target.files?.[0];
          if (file) setTaken({ source: { content: file, fileName: file.name }, time });
          target.value = '';
        }}
      />
      {taken && joint && (
        <Boundary attempt={taken} fallback={<ProblemNote words={t.say('loads.importFailed')} />}>
          <Suspense>
            <ImportDialog
              key={taken.time}
              source={taken.source}
              joint={joint}
              onImport={onImport}
              onClose={() => setTaken(undefined)}
            />
          </Suspense>
        </Boundary>
      )}
    </>
  );
}
