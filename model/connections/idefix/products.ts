import { widened, type WasherSize } from '@/catalog/bolts';
import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import { standardWasherOf, type Arrangement, type Idefix } from './schema';

/** The diameter of a square washer is its side. */
export const washerOf = (joint: Idefix): WasherSize =>
  widened(IDEFIX_SIZES[joint.model].bolt, joint.washerSize ?? standardWasherOf(joint).diameter);

/** The part names of the member, which holds the screws, and of its support. */
export const PART_NAMES = {
  'header-joist': { member: 'idefix.joist', support: 'idefix.header' },
  'column-beam': { member: 'part.column', support: 'part.beam' },
  tension: { member: 'idefix.tie', support: 'idefix.post' },
  'side-grain': { member: 'part.beam', support: 'idefix.support' },
  steel: { member: 'part.beam', support: 'idefix.plate' },
} as const satisfies Record<Arrangement, unknown>;
