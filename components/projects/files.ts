import { useEditor } from '@/components/state/store';
import { projectFileName, writeProjectFile } from '@/exchange/project-file';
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

/** Not there from the start, unlike the writer, with which work can be saved whatever has failed. */
async function readBytes(bytes: Uint8Array): Promise<Parsed<Project> | undefined> {
  const reader = await import('@/exchange/project-reader').catch(() => undefined);
  return reader && withTypes(() => reader.readProjectFile(bytes));
}

async function read(file: File): Promise<Parsed<Project>> {
  if (file.size > LIMITS.bytes)
    return refused(message('file.tooLarge', { megabytes: MOST_MEGABYTES }));
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return refused(message('projects.unreadable'));
  return (await readBytes(new Uint8Array(buffer))) ?? refused(message('code.unreachable'));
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
export async function saveFile(): Promise<void> {
  const { project } = useEditor.getState();
  const bytes = writeProjectFile(project);
  download(new Blob([bytes], { type: 'application/json' }), projectFileName(project));
  await noteSaved(project, bytes);
}

/** Only a file that can be read back is counted on. */
async function noteSaved(project: Project, bytes: Uint8Array): Promise<void> {
  const before = useSession.getState().claim?.id;
  const reopened = await readBytes(bytes);
  if (!reopened) return;
  if (!reopened.ok) return notify(message('projects.savedTooLarge'), reopened.problems);
  const { claim, storageFault } = useSession.getState();
  if (claim?.id !== before) return;
  if (storageFault) useSession.setState({ safe: project });
  else noteFiled(project);
}
