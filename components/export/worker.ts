import '@/project/all';
import { FORMATS } from '@/exchange/formats';
import { subjectOf } from '@/exchange/subject';
import { verifyJoint } from '@/project/verify';
import { loadTranslator } from '@/project/words';
import type { News, Order } from './protocol';

const tell = (news: News): void => self.postMessage(news);

async function fileFor({ extension, project, active, language }: Order): Promise<Blob> {
  const subject = subjectOf(project, active, verifyJoint, await loadTranslator(language));
  const { write, mediaType } = FORMATS[extension];
  const content = await write({ ...subject, onWritten: (written) => tell({ written }) });
  return new Blob([content], { type: mediaType });
}

self.addEventListener('message', ({ data }: MessageEvent<Order>) => {
  fileFor(data).then(
    (content) => tell({ content }),
    (error) => tell({ cause: error instanceof Error ? error.message : String(error) }),
  );
});
