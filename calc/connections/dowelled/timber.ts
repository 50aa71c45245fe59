import { BLOCK_SHEAR } from '@/calc/codes/ec5/block-shear';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { given } from '@/calc/engine/formula/quantity';
import type { Timing } from '@/calc/engine/verifier';
import { shearCheck, shearForce, splittingCapacity, splittingCheck } from './across-grain';
import { timberBlockOf } from './block';
import type { Lateral } from './capacity';
import { distanceTableOf } from './distances';
import type { Fastened, Wood } from './fastened';
import { isCrossed, tearingForce, type Loading } from './loading';
import { netSectionCheck, timberSections } from './net-section';
import { piecesOf } from './pieces';

export interface PieceChecks {
  always: Findings;
  underLoad: (loading: Loading, timing: Timing) => Findings;
}

/** The timber around the fasteners. */
export function timberChecks(fastened: Fastened, lateral: Lateral, wood: Wood): PieceChecks {
  const isMember = wood === fastened.member;
  const pieces = piecesOf(fastened, lateral, wood);
  const leastSpacing = distanceTableOf(fastened, wood).a1(given('α', 0, '°')).value;
  const sections = timberSections(fastened, wood, pieces, leastSpacing);
  const block = isMember ? timberBlockOf(fastened, lateral) : undefined;
  const F90Rk = splittingCapacity(fastened, wood, pieces);
  return {
    always: isMember && values({ FbsRk: block?.FbsRk, F90Rk }),
    underLoad: (loading, timing) => {
      const shear = isCrossed(loading) && shearForce(fastened, loading);
      return [
        block &&
          loading.is('towards-end') &&
          capacity(
            { ...subject('block-shear', BLOCK_SHEAR, wood.parts), block: block.bodies },
            tearingForce(fastened, loading, 'F_bs,Ed'),
            timing.design.timber(block.FbsRk),
          ),
        sections.map((section) => netSectionCheck(fastened, wood, section, loading, timing.kmod)),
        shear && [
          splittingCheck(fastened, wood, pieces, shear, timing),
          shearCheck(fastened, wood, pieces, shear, timing.kmod),
        ],
      ];
    },
  };
}
