import '@/project/all';
import { compile } from 'zod';
import { compileRowsWith } from '@/model/schema';

export { runCommand } from './commands';
export { rehearse } from './rehearsal';
export { awaitErrand } from './threads/errand';

compileRowsWith(compile);
