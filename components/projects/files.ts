import { useEditor } from '@/components/state/store';
import { projectFileName, readProjectFile, writeProjectFile } from '@/exchange/project-file';
import { MOST_MEGABYTES } from '@/exchange/text';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { withTypes } from '@/project/loading';
import type { Project } from '@/project/project';
import { download } from './download';
import { noteFiled } from './keeping';
import { openArrival } from './opening';
import { notify, useSession } from './session';

async function read(file: File): Promise<Parsed<Project>> {
  if (file.size > LIMITS.bytes)
    return refused(message('file.tooLarge', { megabytes: MOST_MEGABYTES }));
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return refused(message('projects.unreadable'));
  return withTypes(() => readProjectFile(new Uint8Array(buffer)));
}

export async function openFile(file: File): Promise<void> {
  const project = await read(file);
  if (project.ok) await openArrival(project.value);
  else notify(message('projects.fileRefused', { name: file.name }), project.problems);
}

export function chooseFile(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
  input.addEventListener('change', () => {
    const file = input.files?.[0];
    if (file) void openFile(file);
  });
  input.click();
}

/** A project can outgrow the limits of a file. It is saved all the same, and the user is told. */
export function saveFile(): void {
  const { project } = useEditor.getState();
  const bytes = writeProjectFile(project);
  download(new Blob([bytes], { type: 'application/json' }), projectFileName(project));
  const reopened = readProjectFile(bytes);
  if (!reopened.ok) return notify(message('projects.savedTooLarge'), reopened.problems);
  if (useSession.getState().storageFault) useSession.setState({ safe: project });
  else noteFiled(project);
}
