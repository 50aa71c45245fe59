import { useEffect } from 'react';
import { isTableFile } from '@/components/loads/import/source';
import { message } from '@/model/message';
import { openFile } from './files';
import { notify } from './session';

function onDragOver(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function onDrop(event: DragEvent): void {
  const [file, ...others] = event.dataTransfer?.files ?? [];
  if (!file) return;
  const isTaken = event.defaultPrevented;
  // Or the browser would leave the page to show the file.
  event.preventDefault();
  if (isTaken) return;
  if (others.length > 0) notify(message('projects.oneFile'));
  else if (/\.json$/i.test(file.name)) void openFile(file);
  else if (!isTableFile(file)) notify(message('projects.unknownFile', { name: file.name }));
}

/** Opens a project file that is dropped anywhere on the page. */
export function FileDrop(): undefined {
  useEffect(() => {
    window.addEventListener('dragover', onDragOver);
    window.addEventListener('drop', onDrop);
    return () => {
      window.removeEventListener('dragover', onDragOver);
      window.removeEventListener('drop', onDrop);
    };
  }, []);
}
