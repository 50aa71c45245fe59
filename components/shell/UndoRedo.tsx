import { Redo2, Undo2 } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { isStale, redo, undo, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { IconButton } from '@/components/ui/Button';

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  // On a Greek keyboard the key gives ζ, and only its place tells which it is.
  const isLatin = /^[ -~]+$/.test(event.key);
  const key = (isLatin ? event.key : event.code.replace('Key', '')).toLowerCase();
  if (key !== 'z' && key !== 'y') return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

export function UndoRedo(): ReactElement {
  const t = useTranslator();
  const canUndo = useEditor((state) => state.past.length > 0 || isStale(state));
  const canRedo = useEditor(({ future }) => future.length > 0);

  useEffect(() => {
    window.addEventListener('keydown', onShortcut);
    return () => window.removeEventListener('keydown', onShortcut);
  }, []);

  return (
    <>
      <IconButton icon={Undo2} label={t.say('editor.undo')} disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label={t.say('editor.redo')} disabled={!canRedo} onClick={redo} />
    </>
  );
}
