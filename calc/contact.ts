import { message } from '@/model/message';
import { external, type Findings } from './engine/findings';
import type { LoadCase } from './engine/verifier';

/** A negative pull goes through contact, whose bearing is verified elsewhere. */
export const contact = <Force extends string>(load: LoadCase<Force>, force: Force): Findings =>
  load.sign(force) < 0 && external(message('external.contact'), load.size(force, 'F_c,d'));
