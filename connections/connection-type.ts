import type * as z from 'zod';
import type { ForceSharing } from '@/calc/engine/fastener-forces';
import type { Range } from '@/calc/engine/range';
import type { AnchorTable, Situation, Verifier } from '@/calc/engine/verifier';
import type { Assembly } from '@/geometry/assembly';
import type { Language } from '@/locales/language';
import type { Words } from '@/locales/translator';
import type { Connection } from '@/model/connection';

/** All that Treenail knows of a connection type. */
export interface ConnectionType<Joint> extends Connection<Joint> {
  schema: z.ZodType<Joint> & z.core.$ZodTypeDiscriminable;
  assemble: (joint: Joint) => Assembly;
  verify: Verifier<Joint, string>;
  /** Its rules follow the ratios of a row's forces, and not their signs alone. */
  hasDirectedRules?: boolean;
  /** For a joint that is anchored in concrete. */
  anchorTable?: (situation: Situation<Joint>) => AnchorTable<string> | undefined;
  /** For a group of fasteners whose forces are drawn one by one. */
  fastenerForces?: ForceSharing<Joint>;
  /** What the search for a design may vary. */
  range: Range<Joint>;
  /** In English, which the library needs without waiting. */
  words: Words;
  translations: Record<Exclude<Language, 'en'>, () => Promise<{ words: Words }>>;
}
