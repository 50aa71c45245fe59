import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { idsOf, type Assembly, type Fastener, type Part, type Role } from '@/geometry/assembly';
import { hullPoints } from '@/geometry/mesh/bounds';
import { ORIGIN, subtract } from '@/geometry/vector';
import type { Field } from '@/model/fields';
import { valueAt, withValueAt } from '@/model/path';
import { assemble } from '@/project/assemble';
import { withChoice } from '@/project/form';
import type { Joint } from '@/project/joint';

const MOST_OPTIONS_TRIED = 4;
const SURROUNDINGS: Role[] = ['member', 'support', 'layer'];

function variantsOf(joint: Joint, field: Field): Joint[] {
  const value = valueAt(joint, field.path);
  switch (field.kind) {
    case 'number': {
      const from = value ?? field.whenEmpty;
      if (typeof from !== 'number') return [];
      return [field.step, -field.step].map((by) => withValueAt(joint, field.path, from + by));
    }
    case 'choice':
      return field.options
        .filter(({ id }) => id !== field.selected)
        .slice(0, MOST_OPTIONS_TRIED)
        .map((option) => withChoice(joint, field, option));
    case 'toggle':
      return [withChoice(joint, field, { value: value !== true })];
    case 'text':
      return [];
  }
}

/** Rounded, so that the noise of floating point is no change. */
const fingerprint = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'number' ? Math.round(value * 1e6) : value,
  );

const isSurrounding = (piece: Part | Fastener): piece is Part =>
  'role' in piece && SURROUNDINGS.includes(piece.role);

/** A member or a support that is only pushed along or drilled elsewhere counts as unchanged. */
function essenceOf(piece: Part | Fastener): string {
  if (!isSurrounding(piece)) return fingerprint(piece);
  const corners = piece.solids.flatMap(hullPoints);
  const shape = corners.map((corner) => subtract(corner, corners[0] ?? ORIGIN));
  return fingerprint({ ...piece, solids: shape, cuts: undefined });
}

const piecesOf = ({ parts, fasteners }: Assembly): (Part | Fastener)[] => [...parts, ...fasteners];

/** The parts and fasteners that change when a field is nudged, or another option is chosen. */
export function partsDrivenBy(field: Field, joint: Joint, assembly: Assembly): string[] {
  const variants = variantsOf(joint, field).flatMap((variant) => {
    const parsed = parseEditedJoint(variant);
    return parsed.ok ? [piecesOf(assemble(parsed.value))] : [];
  });

  function differingIn(trait: (piece: Part | Fastener) => string): string[] {
    const others = variants.map((pieces) => new Set(pieces.map(trait)));
    return idsOf(
      piecesOf(assembly).filter((piece) => others.some((other) => !other.has(trait(piece)))),
    );
  }

  const changed = differingIn(essenceOf);
  // Some fields do nothing but move a member.
  const driven = changed.length > 0 ? changed : differingIn(fingerprint);
  // With everything lit nothing would stand out, so what surrounds the steel keeps its colour.
  const pieces = piecesOf(assembly);
  const inner = pieces.filter((piece) => !isSurrounding(piece));
  return driven.length === pieces.length && inner.length > 0 ? idsOf(inner) : driven;
}
