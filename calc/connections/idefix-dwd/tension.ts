import { screwEmbedment } from '@/calc/codes/ec5/screws';
import { assuming, derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Level } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import type { DwdScrewGroup } from '@/catalog/connections/idefix-dwd/products';
import { isClt } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { axialOf, lighterTimber, screwDataOf } from './screws';

/* Across the joint, on a centric connector. */

/** (13) and (14) know no density: a lighter timber loses, and a denser one gains nothing. */
const REFERENCE_DENSITY = 350;

function lateralCapacity(joint: IdefixDwd): Quantity {
  const { d, figure } = screwDataOf(joint);
  const fhk = screwEmbedment(lighterTimber(joint), d, given('', 45, '°'));
  return derive(
    'F_v,la,k',
    'kN',
    idefixEta('E.2.3 (16)'),
  )`2.3 * sqrt(${figure('Myk')} * ${fhk} * ${d}) / 1000`;
}

function inSolidTimber(situation: Situation<IdefixDwd>, level: Level, symbol: string): Quantity {
  const { joint, assembly } = situation;
  const source = idefixEta('E.2.3 (12)');
  const { suffix } = level;
  const Fv = level.timber(lateralCapacity(joint));

  const screwOf = (group: DwdScrewGroup): Record<'inPlan' | 'inSpace', Quantity> => {
    const alpha = measured(assembly, `alpha-${group}`);
    const axial = axialOf(situation, group, REFERENCE_DENSITY)(level);
    const Fax = derive(`F_ax,α1${group},${suffix}`, 'kN', idefixEta('E.2.3 (13)'))`${axial}
      / sqrt(2) * sin(${alpha})`;
    const at = (name: string, angle: Quantity): Quantity =>
      derive(`${name},${suffix}`, 'kN', source)`${Fax} * ${Fv}
        / (${Fax} * sin(${angle}) ^ 2 + ${Fv} * cos(${angle}) ^ 2)`;
    return {
      inPlan: at(`R_${group},plan`, derive(`α_2${group},plan`, '°')`90 - ${alpha}`),
      inSpace: at(`R_${group}`, derive(`α_2${group}`, '°')`atan(sqrt(2 / sin(${alpha}) ^ 2 - 1))`),
    };
  };

  const [a, b] = [screwOf('a'), screwOf('b')];
  return assuming(
    derive(symbol, 'kN', source)`2 * min(${a.inSpace} + ${b.inSpace}, ${a.inPlan} + ${b.inPlan})`,
    message('dwd.assumption.loadAngle'),
  );
}

function inClt(situation: Situation<IdefixDwd>, level: Level, symbol: string): Quantity {
  const { assembly } = situation;
  const [Fa, Fb] = [axialOf(situation, 'a')(level), axialOf(situation, 'b')(level)];
  return derive(symbol, 'kN', idefixEta('E.3.3 (29)'))`2
    * cos(90 - ${measured(assembly, 'alpha-a')}) * ${Fa} / sqrt(2)
    + 2 * cos(90 - ${measured(assembly, 'alpha-b')}) * ${Fb} / sqrt(2)`;
}

export function acrossJoint(situation: Situation<IdefixDwd>, level: Level): Quantity {
  const symbol = `R_t,${level.suffix}`;
  const panels = SIDES.filter((side) => isClt(situation.joint, side)).length;
  if (panels === 0) return inSolidTimber(situation, level, symbol);
  if (panels === SIDES.length) return inClt(situation, level, symbol);
  return least(symbol, 'kN', [
    inSolidTimber(situation, level, `${symbol},solid`),
    inClt(situation, level, `${symbol},CLT`),
  ]);
}
