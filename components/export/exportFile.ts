import { download } from '@/components/projects/download';
import { activeJoint, useEditor } from '@/components/state/store';
import { FORMATS, type Extension } from '@/exchange/formats';
import { safeFileName } from '@/exchange/project-file';
import type { Translator } from '@/locales/translator';
import { message, type Message } from '@/model/message';
import { jointName } from '@/project/joint-name';
import type { News, Order } from './protocol';

export type Offer = Extension | 'png';

type OnWritten = (joints: number) => void;

/** In a worker, since the hidden lines of a large joint take seconds. */
function written(order: Order, onWritten: OnWritten, t: Translator): Promise<Blob> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url));
  return new Promise<Blob>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<News>) => {
      if ('written' in data) onWritten(data.written);
      else if ('content' in data) resolve(data.content);
      else reject(new Error(data.cause));
    };
    worker.onerror = () => reject(new Error(t.say('code.unreachable')));
    worker.postMessage(order);
  }).finally(() => worker.terminate());
}

/** Downloads a file of the open project, or returns why it could not. */
export async function exportFile(
  offer: Offer,
  t: Translator,
  onWritten: OnWritten,
): Promise<Message | undefined> {
  const state = useEditor.getState();
  const { project, active } = state;
  const isOfProject = offer !== 'png' && FORMATS[offer].covers === 'project';
  const name = isOfProject ? message(`export.${offer}`) : jointName(activeJoint(state), active);
  try {
    const content =
      offer === 'png'
        ? await (await import('@/components/viewer/snapshot')).snapshot()
        : await written({ extension: offer, project, active, language: t.language }, onWritten, t);
    if (!content) return message('export.noView');
    download(content, safeFileName([project.title, t.text(name)], offer));
    return undefined;
  } catch (error) {
    return message('export.failed', {
      cause: error instanceof Error ? error.message : String(error),
    });
  }
}
