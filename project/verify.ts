import { combinationFindings } from '@/calc/codes/ec0/standing';
import { alternatingItem } from '@/calc/codes/ec5/alternating-item';
import { exposedClt } from '@/calc/codes/ec5/exposed-clt';
import { factorsOf } from '@/calc/codes/ec5/factors';
import { withFasteners } from '@/calc/engine/concerned';
import { note } from '@/calc/engine/findings';
import type { JointResult } from '@/calc/engine/result';
import { run } from '@/calc/engine/run';
import type { Assembly } from '@/geometry/assembly';
import { annexCoverage, type Annex } from '@/model/annex';
import { assemble } from './assemble';
import { connectionOf, type Joint } from './joint';
import { casesOf, combinationRulesOf, rowsOf } from './rows';

export interface VerifiedJoint {
  assembly: Assembly;
  result: JointResult;
}

/** Builds the joint, and checks what was built. The joint must have come through its schema. */
export function verifyJoint(joint: Joint, annex: Annex): VerifiedJoint {
  return verifyAssembled(joint, annex, assemble(joint));
}

/** Checks a joint that has been built before, as when only the size of its loads has changed. */
export function verifyAssembled(joint: Joint, annex: Annex, assembly: Assembly): VerifiedJoint {
  const { verify, forces, creeps } = connectionOf(joint);
  const factors = factorsOf(annex);
  const { always, underLoad, path, read } = verify({ joint, assembly, factors });
  const coverage = annexCoverage(annex);
  const verification = {
    always: [
      exposedClt(joint.serviceClass, assembly),
      always,
      coverage && note(coverage),
      combinationFindings(
        casesOf(joint),
        joint.combination,
        combinationRulesOf(annex),
        creeps?.(joint) ?? false,
      ),
    ],
    underLoad,
    path,
    read,
  };
  const result = run(verification, {
    joint,
    assembly,
    loads: rowsOf(joint, annex),
    columns: forces,
    serviceClass: joint.serviceClass,
    factors,
    leftOpen: alternatingItem,
  });
  const checks = withFasteners(result.checks, assembly);
  return { assembly, result: { ...result, checks } };
}
