import {
  germanCheck,
  germanFindings,
  pulledDepth,
  type CrossFastening,
} from '@/calc/codes/ec5/hanging';
import { splitting, SPLITTING, type CrossSection } from '@/calc/codes/ec5/splitting';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces, LoadCase, Situation } from '@/calc/engine/verifier';
import type { Assembly, Fastener } from '@/geometry/assembly';
import { Y } from '@/geometry/vector';
import type { NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';

type Load = LoadCase<'F1' | 'F23'>;

interface LoadedEdge {
  section: CrossSection;
  F1: Quantity;
  beta: Quantity;
}

/** Tension loads the near edge and compression the far one. F_2/3 may load either. */
function loadedEdges(
  assembly: Assembly,
  { prefix }: NamedSide,
  load: Forces<'F1' | 'F23'>,
): LoadedEdge[] {
  const [b, h] = [measured(assembly, `${prefix}b`), measured(assembly, `${prefix}h`)];
  const beta = measured(assembly, `${prefix}grain-angle`);
  return (['near', 'far'] as const).flatMap((edge) => {
    const hasF1 = load.sign('F1') === (edge === 'near' ? 1 : -1);
    const isLoaded = (hasF1 && beta.value > 0) || (load.acts('F23') && beta.value < 90);
    const he = measured(assembly, `${prefix}he-${edge}`);
    // Nothing is left to split off where the fan reaches the other edge.
    if (!isLoaded || he.value >= h.value) return [];
    return { section: { b, h, he }, F1: hasF1 ? load.size('F1') : given('F_1,d', 0, 'kN'), beta };
  });
}

const acrossGrain = ({ F1, beta }: LoadedEdge, load: Forces<'F1' | 'F23'>): Quantity =>
  derive('F_90,Ed', 'kN')`${F1} * sin(${beta}) + ${load.size('F23')} * cos(${beta})`;

export const forcesThatSplit = (
  { assembly }: Situation<Radial>,
  side: NamedSide,
  load: Forces<'F1' | 'F23'>,
): Quantity[] => loadedEdges(assembly, side, load).map((edge) => acrossGrain(edge, load));

const screwsOf = ({ fasteners }: Assembly, { prefix }: NamedSide): Fastener[] =>
  fasteners.filter(({ id }) => id.startsWith(`${prefix}screw-`));

export function splittingChecks(
  { assembly, factors }: Situation<Radial>,
  side: NamedSide,
  load: Load,
): Findings {
  const timber = timberOf(side.member.grade);
  // Its cross layers hold CLT together.
  if (timber.kind === 'clt') return undefined;
  const part = `${side.prefix}member`;
  const about = subject(side.prefix ? 'radial-second-splitting' : 'splitting', SPLITTING, [part]);
  return loadedEdges(assembly, side, load).map((edge) => {
    const F90 = assuming(splitting(edge.section), message('radial.assumption.splitting'));
    const force = acrossGrain(edge, load);
    const fastening = (): CrossFastening => ({
      tef: pulledDepth(edge.section.b, screwsOf(assembly, side), Y),
    });
    return [
      capacity(about, force, load.design.timber(F90)),
      germanFindings({ ...edge.section, part, timber, force, fastening }, load, factors),
    ];
  });
}

/** F_4/5 pushes the whole fan towards a side face. The crack is as wide as the fan. */
export function splittingAlongBolt(
  { assembly, factors }: Situation<Radial>,
  { prefix, member }: NamedSide,
  load: LoadCase<'F45'>,
): Findings {
  const timber = timberOf(member.grade);
  if (timber.kind === 'clt') return undefined;
  const measure = (id: string): Quantity => measured(assembly, prefix + id);
  const crack = derive('b_ef', 'mm')`min(${measure('h')}, ${measure('least-height')})`;
  const section = {
    b: assuming(crack, message('radial.assumption.sideSplitting')),
    h: measure('b'),
    he: derive('b_e', 'mm')`${measure('b')} - ${measure('side-distance')}`,
  };
  const [part, force] = [`${prefix}member`, load.size('F45')];
  const about = subject(`radial-${prefix}side-splitting`, SPLITTING, [part]);
  const fastening = (): CrossFastening => ({ tef: derive('t_ef', 'mm')`${section.b}` });
  return [
    capacity(about, force, load.design.timber(splitting(section, 'F_90,4/5,Rk'))),
    germanCheck({ ...section, part, timber, force, fastening }, load, factors),
  ];
}
