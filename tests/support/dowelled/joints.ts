import { derivationOf } from '@/calc/engine/result';
import { verified } from '../joints';

/** A joint of the type, with rows of medium duration unless they name another. */
export const dowelled = (parts, ...rows) => ({
  type: 'dowelled',
  serviceClass: 1,
  ...parts,
  loads: rows.map((row) => ({ duration: 'medium', ...row })),
});

/** The joint with some values of its parts changed. */
export const changed = (joint, changes) => ({
  ...joint,
  ...Object.fromEntries(
    Object.entries(changes).map(([part, values]) => [
      part,
      typeof values === 'object' ? { ...joint[part], ...values } : values,
    ]),
  ),
});

/** Also reads the figures behind a check. */
export function worked(joint, annex = 'EN') {
  const result = verified(joint, annex);
  return {
    ...result,
    step: (id, name) => derivationOf(result.check(id)).find(({ symbol }) => symbol === name)?.value,
    action: (id) => result.check(id).comparison.action.value,
    resistance: (id) => result.check(id).comparison.resistance.value,
    least: (id, measure) => result.check(id).limits[measure],
  };
}

export const SPLICE = {
  arrangement: 'timber-double',
  fastener: { kind: 'dowel', d: 12, fu: 600 },
  member: { grade: 'C24', b: 48, h: 108 },
  second: { grade: 'C24', b: 36, h: 108, angle: 0 },
  layout: { rows: 2, columns: 3, a1: 60, a2: 36, a3: 84 },
};

export const TIE = {
  arrangement: 'plates-slotted',
  fastener: { kind: 'dowel', d: 12, fu: 360 },
  member: { grade: 'GL24h', b: 160, h: 240 },
  plate: { t: 10, slot: 12, hole: 13, e1: 30, e2: 30 },
  layout: { rows: 3, columns: 4, a1: 70, a2: 50, a3: 90 },
};

export const NAILED = {
  arrangement: 'timber-single',
  fastener: { kind: 'nail', d: 4, fu: 600, length: 110, head: 8 },
  member: { grade: 'C24', b: 80, h: 120 },
  second: { grade: 'C24', b: 60, h: 120, angle: 0 },
  layout: { rows: 2, columns: 3, a1: 56, a2: 40, a3: 70 },
};
