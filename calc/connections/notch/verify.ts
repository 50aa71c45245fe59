import { atMost, external, notCovered, note, subject, type Findings } from '@/calc/engine/findings';
import { derive } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Checks, LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { ec5, ec5German } from '@/catalog/source';
import { canBeReinforced, OPTIONAL_CHECKS, type Notch } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { beamOf, type Beam } from './beam';
import { reinforcementRule } from './crack';
import { notchPath } from './path';
import { verifyPlates } from './plates';
import { verifyRods } from './rods';
import { verifyScrews } from './screws';
import { notchShear, sectionChecks } from './section';
import { verifyTenon } from './tenon';

const nothingMore = (always: Findings): Checks<'V'> => ({ always, underLoad: () => [] });

/** German practice keeps a plain notch below shallow and near the support, short loads aside. */
function depthHint({ joint, alpha, x, h }: Beam, { isLasting }: LoadCase<'V'>): Findings {
  const isBold = alpha.value < 0.5 || x.value > 0.4 * h.value;
  return joint.shape === 'bottom' && isBold && isLasting() && note(message('notch.note.depth'));
}

/** What keeps the beam from splitting at the notch corner. */
function verifyCorner(beam: Beam): Checks<'V'> {
  const { joint } = beam;
  const { reinforcement } = joint;
  if (reinforcement && !canBeReinforced(joint)) {
    const about = subject('reinforcement', reinforcementRule('NA.1'), ['member']);
    return nothingMore(notCovered(about, message('notch.scope.reinforcement')));
  }
  switch (reinforcement?.kind) {
    case 'plates':
      return verifyPlates(beam, reinforcement);
    case 'rods':
      return verifyRods(beam, reinforcement);
    case 'screws':
      return verifyScrews(beam, reinforcement);
    case undefined:
      if (joint.tenon) return verifyTenon(beam);
      return { always: [], underLoad: (load) => [notchShear(beam, load), depthHint(beam, load)] };
  }
}

function conditions({ joint, assembly, factors, x }: Beam): Findings {
  const { shape, tenon, reinforcement, serviceClass, verify } = joint;
  const isGerman = factors.base === 'DE';
  const isGlued = reinforcement && reinforcement.kind !== 'screws';
  return [
    shape === 'bottom' &&
      atMost(
        subject('bearing-fit', ec5('6.5.2'), ['support']),
        measured(assembly, 'bearing-length'),
        derive('l_b,max', 'mm')`2 * ${x}`,
      ),
    isGerman &&
      serviceClass === 3 &&
      !reinforcement &&
      notCovered(
        subject('service-class', ec5German('NCI 6.5.1 (NA.3)'), ['member']),
        message('notch.scope.serviceClass'),
      ),
    !isGerman && (tenon ?? reinforcement) && note(message('notch.note.germanRules')),
    OPTIONAL_CHECKS.filter((id) => !verify[id] && !(tenon && id === 'bearing')).map((id) =>
      note(message('note.switchedOff', { check: message(`check.${id}`) })),
    ),
    external(message('notch.external.beam')),
    isGlued && external(message('notch.external.gluing', { serviceClass })),
  ];
}

function checksOf(situation: Situation<Notch>): Checks<'V'> {
  const timber = timberOf(situation.joint.member.grade);
  if (timber.kind === 'clt') {
    const about = subject('material', ec5('6.5.2'), ['member']);
    return nothingMore(notCovered(about, message('notch.scope.clt')));
  }
  const beam = beamOf(situation, timber, timber.kind);
  const corner = verifyCorner(beam);
  const support = message(beam.joint.tenon ? 'notch.external.mortised' : 'notch.external.support');
  return {
    always: [corner.always, conditions(beam)],
    underLoad: (load) =>
      load.sign('V') < 0
        ? notCovered(subject('load-direction', ec5('6.5.2')), message('notch.scope.uplift'))
        : [corner.underLoad(load), sectionChecks(beam, load), external(support, load.size('V'))],
  };
}

export const verifyNotch: Verifier<Notch, 'V'> = (situation) => ({
  ...checksOf(situation),
  path: (load) => notchPath(situation, load),
});
