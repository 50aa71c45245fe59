import type { Joint, JointOf, JointType } from '@/model/joint';
import { assembleAkr } from './akr/assemble';
import type { Assembly } from './assembly';
import { assembleIdefixAr } from './idefix-ar/assemble';
import { assembleIdefixDwd } from './idefix-dwd/assemble';
import { assembleIdefixIfs } from './idefix-ifs/assemble';
import { assembleIdefix } from './idefix/assemble';
import { assembleNotch } from './notch/assemble';
import { assemblePostBase } from './post-base/assemble';
import { withProtectionNamed } from './protection';
import { assembleRadial } from './radial/assemble';
import { assembleWkr } from './wkr/assemble';

const ASSEMBLERS: { [Type in JointType]: (joint: JointOf<Type>) => Assembly } = {
  wkr: assembleWkr,
  notch: assembleNotch,
  'post-base': assemblePostBase,
  'idefix-ifs': assembleIdefixIfs,
  'idefix-ar': assembleIdefixAr,
  'idefix-dwd': assembleIdefixDwd,
  idefix: assembleIdefix,
  radial: assembleRadial,
  akr: assembleAkr,
};

export function assemble(joint: Joint): Assembly {
  const assembly = (ASSEMBLERS[joint.type] as (joint: Joint) => Assembly)(joint);
  return joint.serviceClass === 3 ? withProtectionNamed(assembly) : assembly;
}
