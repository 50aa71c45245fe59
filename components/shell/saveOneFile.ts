import { publicSite } from '@/components/linked/pageLink';
import { download } from '@/components/projects/download';
import { noteFiled } from '@/components/projects/keeping';
import { oneFile, viewerSchema, type Viewer } from '@/exchange/one-file';
import { safeFileName } from '@/exchange/project-file';
import type { Translator } from '@/locales/translator';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import type { Project } from '@/project/project';

/** The build names it by its hash, so an editor never gets the engine of another version. */
async function loadViewer(): Promise<Viewer> {
  const response = await fetch(new URL('../../dist/one-file.json', import.meta.url));
  return viewerSchema.parse(await response.json());
}

/** Downloads the one file. Returns its name, or why there is none. */
export async function saveOneFile(project: Project, t: Translator): Promise<Parsed<string>> {
  const viewer = await loadViewer().catch(() => undefined);
  if (!viewer) return refused(message('sharing.file.unavailable'));
  const page = oneFile(project, { viewer, made: new Date(), t, address: publicSite() });
  if (!page.ok) return page;
  const name = safeFileName([project.title], 'html');
  download(new Blob([page.value], { type: 'text/html' }), name);
  noteFiled(project);
  return { ok: true, value: name };
}
