import '@/project/all';
import { answerTo } from '@/calc/explore/search/answer';
import type { Report, Task } from '@/calc/explore/search/protocol';

const report = (news: Report): void => self.postMessage(news);

self.addEventListener('message', ({ data }: MessageEvent<Task>) =>
  report({ stage: 'done', answer: answerTo(data, report) }),
);
