import { assemble } from '@/geometry/assemble';
import type { Assembly } from '@/geometry/assembly';
import { annexCoverage, type Annex } from '@/model/annex';
import { connectionOf, type Joint, type JointOf, type JointType } from '@/model/joint';
import { verifyAkr } from './akr/verify';
import { withFasteners } from './concerned';
import { factorsOf } from './ec5/factors';
import { note } from './engine/findings';
import { run } from './engine/run';
import type { Verifier } from './engine/verifier';
import { exposedClt } from './exposed-clt';
import { verifyIdefixAr } from './idefix-ar/verify';
import { verifyIdefixDwd } from './idefix-dwd/verify';
import { verifyIdefixIfs } from './idefix-ifs/verify';
import { verifyIdefix } from './idefix/verify';
import { verifyNotch } from './notch/verify';
import { verifyPostBase } from './post-base/verify';
import { verifyRadial } from './radial/verify';
import type { JointResult } from './result';
import { verifyWkr } from './wkr/verify';

const VERIFIERS: { [Type in JointType]: Verifier<JointOf<Type>, string> } = {
  wkr: verifyWkr,
  notch: verifyNotch,
  'post-base': verifyPostBase,
  'idefix-ifs': verifyIdefixIfs,
  'idefix-ar': verifyIdefixAr,
  'idefix-dwd': verifyIdefixDwd,
  idefix: verifyIdefix,
  radial: verifyRadial,
  akr: verifyAkr,
};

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
  const verify = VERIFIERS[joint.type] as Verifier<Joint, string>;
  const factors = factorsOf(annex);
  const { always, underLoad, path } = verify({ joint, assembly, factors });
  const coverage = annexCoverage(annex);
  const verification = {
    always: [exposedClt(joint.serviceClass, assembly), always, coverage && note(coverage)],
    underLoad,
    path,
  };
  const result = run(verification, {
    joint,
    assembly,
    loads: joint.loads,
    columns: connectionOf(joint).forces,
    serviceClass: joint.serviceClass,
    factors,
  });
  const checks = result.checks.map((check) => withFasteners(check, assembly));
  return { assembly, result: { ...result, checks } };
}
