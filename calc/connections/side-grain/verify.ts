import type { Dowel } from '@/calc/codes/ec5/dowels';
import { squaredInteraction } from '@/calc/codes/ec5/interaction';
import { screwData, screwEmbedment } from '@/calc/codes/ec5/screws';
import {
  capacity,
  external,
  interaction,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { CHARACTERISTIC, type Level } from '@/calc/engine/level';
import type { LoadPath } from '@/calc/engine/load-path';
import { screwPathRules } from '@/calc/engine/screw-paths';
import type { Forces, LoadCase, Situation, Verification } from '@/calc/engine/verifier';
import type { ServiceClass } from '@/catalog/annexes';
import { goFix, idefixEta, type GoFixDiameter } from '@/catalog/connections/gofix/screws';
import type { Source } from '@/catalog/source';
import type { TimberKind } from '@/catalog/timber';
import { idsOf } from '@/geometry/assembly';
import type { SideGrain, SideGrainForce } from '@/model/connections/side-grain/schema';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { timberOf } from '@/model/timber';
import { axialCapacity, materialScope, serviceClassScope } from '../gofix/screws';
import type { Beam } from './beam';
import { axialDistanceRules, lateralDistanceRules } from './distances';
import { fittingPath } from './path';
import { splittingAtTips, splittingTowardsEdge } from './splitting';

/** One screw's capacities along and across its axis, and its angle to the face. */
export type ScrewCapacities = Record<'Fax' | 'Fla' | 'alpha', Quantity>;

/** The capacities of the whole fitting, out of the face and along it. */
export type Resistances = Record<'axial' | 'lateral', Quantity>;

/** What sets one fitting on the side grain apart from another. */
export interface FittingRules {
  d: GoFixDiameter;
  sources: Record<'tension' | 'lateral' | 'combined' | 'edge', Source>;
  /** Beside solid softwood and glulam. */
  materials: TimberKind[];
  screwShear: (dowel: Dowel, symbol: string) => Quantity;
  resistances: (screw: ScrewCapacities, level: Level) => Resistances;
  /** Its own findings. */
  always: (characteristic: Resistances) => Findings;
  underLoad: (load: LoadCase<SideGrainForce>) => Findings;
  /** The links that follow the fitting, as far as they belong to the joint. */
  path?: (load: Forces<SideGrainForce>) => LoadPath;
}

type Fitted = Situation<SideGrain & { serviceClass: ServiceClass }>;

/** Every screw counts as the one with the least thread in the timber. */
function capacitiesOf(
  { joint, assembly }: Fitted,
  rules: FittingRules,
): (level: Level) => Resistances {
  const timber = timberOf(joint.member.grade);
  const screw = screwData(goFix(rules.d, joint.stainless), joint.maker, 'maker');
  const [lef, alpha] = [measured(assembly, 'lef'), measured(assembly, 'screw-angle')];
  const withdrawal = { screw, timber, lef, angle: alpha, symbol: 'F_ax,screw,Rk' };
  const axial = axialCapacity(withdrawal, joint.stainless);
  const fhk = screwEmbedment(timber, screw.d, alpha);
  const dowel = { fhk, t: lef, d: screw.d, Myk: screw.figure('Myk') };
  const Fla = rules.screwShear(dowel, 'F_la,screw,Rk');
  return (level) => rules.resistances({ Fax: axial(level), Fla: level.timber(Fla), alpha }, level);
}

function connectorChecks(
  { sources }: FittingRules,
  { axial, lateral }: Resistances,
  load: LoadCase<SideGrainForce>,
): Findings {
  const [Ft, Fv] = [load.positive('Ft'), load.size('Fv')];
  const parts = ['connector'];
  const total = squaredInteraction({ Ft, FtRd: axial, Fv, FvRd: lateral });
  return [
    values({ FaxRd: axial, FlaRd: lateral }),
    capacity(subject('tension', sources.tension, parts), Ft, axial),
    capacity(subject('lateral', sources.lateral, parts), Fv, lateral),
    interaction(subject('combined', sources.combined, parts), total),
  ];
}

function beamOf({ joint, assembly, factors }: Fitted, rules: FittingRules): Beam {
  return {
    joint,
    assembly,
    factors,
    timber: timberOf(joint.member.grade),
    d: given('d', rules.d, 'mm'),
    screws: idsOf(assembly.fasteners).filter((id) => id.startsWith('screw-')),
    edgeRule: rules.sources.edge,
  };
}

export function verifySideGrain(fitted: Fitted, rules: FittingRules): Verification<SideGrainForce> {
  const { joint, assembly } = fitted;
  const beam = beamOf(fitted, rules);
  const otherMaterial = flatten(materialScope([beam.timber], rules.materials));
  const conditions = [
    serviceClassScope(joint.serviceClass, joint.stainless),
    axialDistanceRules(beam),
    screwPathRules(assembly, idefixEta('3.7')),
  ];
  const path = (load: Forces<SideGrainForce>): LoadPath => [
    fittingPath(beam, load),
    rules.path?.(load),
  ];
  if (otherMaterial.length > 0) {
    return { always: [otherMaterial, conditions], underLoad: () => [], path };
  }

  const capacities = remembering(capacitiesOf(fitted, rules));
  const characteristic = capacities(CHARACTERISTIC);
  const { axial: FaxRk, lateral: FlaRk } = characteristic;
  return {
    always: [
      values({ FaxRk, FlaRk, lef: measured(assembly, 'lef') }),
      conditions,
      rules.always(characteristic),
      external(message('sideGrain.external.member')),
    ],
    underLoad: (load) => [
      connectorChecks(rules, capacities(load.design), load),
      splittingAtTips(beam, load),
      load.acts('Fv') && [splittingTowardsEdge(beam, load), lateralDistanceRules(beam)],
      rules.underLoad(load),
    ],
    path,
  };
}
