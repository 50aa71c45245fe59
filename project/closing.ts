import type { Annex } from '@/model/annex';
import type { Basis } from '@/model/by-others';
import type { Joint } from './joint';
import { verifyJoint } from './verify';

const UNLOADED: Basis = { forces: [], inputs: {} };

/**
 * A file may say where an item is verified without saying for what. Before such a joint is changed,
 * that is recorded as it stands, so that the words cannot pass on to a greater force or another part.
 */
export function withBasisRecorded(joint: Joint, annex: Annex): Joint {
  const { byOthers = {}, byOthersBasis = {} } = joint;
  const bare = Object.keys(byOthers).filter((id) => !Object.hasOwn(byOthersBasis, id));
  if (bare.length === 0) return joint;
  const { closed } = verifyJoint(joint, annex).result;
  const recorded = bare.map((id): [string, Basis] => [
    id,
    closed.find((item) => item.id === id)?.basis ?? UNLOADED,
  ]);
  return { ...joint, byOthersBasis: { ...byOthersBasis, ...Object.fromEntries(recorded) } };
}
