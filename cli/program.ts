import './schemas';
import '@/project/all';

export { rehearse } from './rehearsal';
export { runCommand } from './run';
export { awaitErrand } from './threads/errand';
