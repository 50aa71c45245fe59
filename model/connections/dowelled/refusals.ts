import type * as z from 'zod';
import { message } from '@/model/message';
import { refuse } from '@/model/schema';
import { dowelledShape, type Dowelled, type DowelType, type Plate } from './schema';
import { hasPlates, isDriven, MOST_FASTENERS, plateSizesOf, washerOf } from './sizes';

/* What cannot be drawn. Whatever can is built, and then breaks a rule. */

function refuseFastener(fastener: DowelType, context: z.RefinementCtx): void {
  const { d } = fastener;
  if (fastener.kind === 'bolt') {
    const { diameter, hole } = washerOf(fastener);
    if (hole < d) refuse(context, 'fastener.washer.hole', message('invalid.atLeast', { least: d }));
    if (diameter <= hole) {
      refuse(context, 'fastener.washer.d', message('invalid.moreThan', { least: hole }));
    }
  }
  if (isDriven(fastener) && (fastener.head ?? Infinity) <= d) {
    refuse(context, 'fastener.head', message('invalid.moreThan', { least: d }));
  }
  if (fastener.kind === 'screw' && (fastener.core ?? 0) >= d) {
    refuse(context, 'fastener.core', message('invalid.lessThan', { most: d }));
  }
}

function refusePlate(joint: Dowelled, plate: Plate, context: z.RefinementCtx): void {
  const { arrangement, fastener, layout } = joint;
  const { hole, slot, side, inner, direction } = plateSizesOf(joint, plate);
  if (hole < fastener.d) {
    refuse(context, 'plate.hole', message('invalid.atLeast', { least: fastener.d }));
  }
  if (direction === 'end' && layout.a3 === undefined) {
    refuse(context, 'layout.a3', message('dowelled.invalid.noEnd'));
  } else if (plate.far?.kind === 'mirrored' && direction !== 'end') {
    const path = plate.direction ? 'plate.far' : 'layout.a3';
    refuse(context, path, message('dowelled.invalid.mirrored'));
  }
  if (arrangement !== 'plates-slotted') {
    if (plate.count > 1) refuse(context, 'plate.count', message('dowelled.invalid.count'));
  } else if (slot < plate.t) {
    refuse(context, 'plate.slot', message('invalid.atLeast', { least: plate.t }));
  } else if (joint.member.b <= plate.count * slot) {
    refuse(context, 'member.b', message('dowelled.invalid.slots', { slots: plate.count * slot }));
  } else if (plate.count > 1 && inner <= 0) {
    refuse(context, 'plate.side', message('dowelled.invalid.side', { side }));
  }
}

function refuseMisfits(joint: Dowelled, context: z.RefinementCtx): void {
  const { layout, plate, second } = joint;
  const count = layout.rows * layout.columns;
  if (count > MOST_FASTENERS) {
    const path = layout.rows > layout.columns ? 'layout.rows' : 'layout.columns';
    refuse(context, path, message('dowelled.invalid.tooMany', { count, most: MOST_FASTENERS }));
  }
  refuseFastener(joint.fastener, context);
  const [needed, stray] = hasPlates(joint)
    ? (['plate', 'second'] as const)
    : (['second', 'plate'] as const);
  if (!joint[needed]) refuse(context, needed, message('invalid.missing'));
  if (joint[stray]) refuse(context, stray, message('dowelled.invalid.stray'));
  if (plate && !second) refusePlate(joint, plate, context);
}

export const dowelledSchema = dowelledShape.superRefine(refuseMisfits);
