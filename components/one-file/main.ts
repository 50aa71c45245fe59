// The one file's script is its page and its worker too, so that it holds the engine and three once.
import { keepOwnScript } from './startWorker';

if (typeof document === 'undefined') {
  void import('@/components/report/worker');
} else {
  keepOwnScript();
  void import('./page');
}
