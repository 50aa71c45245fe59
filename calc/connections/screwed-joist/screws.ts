import { ALTERNATES, ALTERNATING, alternating, opposingForce } from '@/calc/codes/ec5/alternating';
import { screwData, withdrawal, type ScrewData } from '@/calc/codes/ec5/screws';
import { densityOf } from '@/calc/codes/ec5/timber';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { derive, given, least, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, measured, unlessEntered, withStanding } from '@/calc/engine/inputs';
import type { Checks, LoadCase, RowReading, Situation } from '@/calc/engine/verifier';
import type { ServiceClass } from '@/catalog/annexes';
import { articleNamed, FRICTION } from '@/catalog/connections/screwed-joist/screws';
import { citing, ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import { idsOf } from '@/geometry/assembly';
import type { ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { forceIn, type LoadRow } from '@/model/schema';
import { timberOf } from '@/model/timber';

/** The screw approvals share these rules. None of them was at hand. */
export const APPROVALS = citing('ETA-11/0030')(undefined, 'assumed');

const E = 210_000;

/** The core as a strut that the timber beds. `angle` lies between screw and grain. */
function buckling(
  { joint }: Situation<ScrewedJoist>,
  screw: ScrewData,
  timber: Timber,
  angle: Quantity,
  index: string,
): Quantity {
  const { size } = articleNamed(joint.screw);
  const figure = (name: 'core' | 'fyk', symbol: string, unit: 'mm' | 'N/mm²'): Quantity =>
    unlessEntered(propertyOf(size.name, fromDatum(symbol, size[name], unit)), {
      field: `maker.${name}`,
      value: joint.maker?.[name],
    });
  const [core, fyk] = [figure('core', 'd_1', 'mm'), figure('fyk', 'f_y,k', 'N/mm²')];
  const Npl = derive('N_pl,k', 'kN')`${fyk} * pi * ${core} ^ 2 / 4 / 1000`;
  const bedding = derive(`c_h,${index}`, 'N/mm²', APPROVALS)`(0.19 + 0.012 * ${screw.d})
    * min(${densityOf(timber)}, ${screw.densityLimit}) * (90 + ${{ ...angle, unit: '' }}) / 180`;
  const Nki = derive(
    `N_ki,${index},k`,
    'kN',
  )`sqrt(${bedding} * ${E} * pi * ${core} ^ 4 / 64) / 1000`;
  const slenderness = derive(`λ_${index}`, '')`sqrt(${Npl} / ${Nki})`;
  const k = derive(
    `k_${index}`,
    '',
  )`0.5 * (1 + 0.49 * (${slenderness} - 0.2) + ${slenderness} ^ 2)`;
  return derive(
    `F_ki,${index},Rk`,
    'kN',
    APPROVALS,
  )`min(1, 1 / (${k} + sqrt(${k} ^ 2 - ${slenderness} ^ 2))) * ${Npl}`;
}

export function readRow(
  row: LoadRow,
  rows: readonly LoadRow[],
  serviceClass: ServiceClass,
): RowReading {
  const opposing = opposingForce(row, rows, 'V', serviceClass);
  return {
    traits: opposing === 0 ? [] : [ALTERNATES],
    names: ['V', 'opposing'],
    figures: [forceIn(row, 'V'), opposing],
  };
}

function alternatingForce({ figure }: LoadCase<'V'>): Quantity {
  const raised = alternating(
    'V_alt,d',
    figure('V', 'V_d', 'kN'),
    figure('opposing', 'V_opp,d', 'kN'),
  );
  return derive('V_Ed', 'kN')`abs(${raised})`;
}

/** A cylinder head holds nothing, so each member has only its thread. */
export function screwChecks(situation: Situation<ScrewedJoist>): Checks<'V'> {
  const { joint, assembly, factors } = situation;
  const screw = screwData(articleNamed(joint.screw).size, joint.maker ?? {}, 'maker');
  const [joist, header] = [timberOf(joint.member.grade), timberOf(joint.support.grade)];
  const alpha = measured(assembly, 'angle');
  const FaxRk = least('F_ax,Rk', 'kN', [
    withdrawal({
      screw,
      timber: joist,
      lef: measured(assembly, 'lef-joist'),
      angle: alpha,
      symbol: 'F_ax,J,Rk',
      kaxSymbol: 'k_ax,J',
    }),
    withdrawal({
      screw,
      timber: header,
      lef: measured(assembly, 'lef-header'),
      symbol: 'F_ax,H,Rk',
      kaxSymbol: 'k_ax,H',
    }),
  ]);
  const isCrossed = joint.arrangement === 'crossed';
  const FkiRk = isCrossed
    ? least('F_ki,Rk', 'kN', [
        buckling(situation, screw, joist, alpha, 'J'),
        buckling(situation, screw, header, given('ε_H', 90, '°'), 'H'),
      ])
    : undefined;
  const nef = derive('n_ef', '', ec5('8.7.2 (8.41)'))`${given('n', joint.count, '')} ^ 0.9`;
  const about = subject('screws', APPROVALS, idsOf(assembly.fasteners));

  return {
    always: values({ FaxRk, FkiRk, nef }),
    underLoad: (load): Findings => {
      const one = least('F_ax,min,Rd', 'kN', [
        load.design.timber(FaxRk),
        load.design.steel(screw.figure('ftensk')),
        FkiRk && derive('F_ki,Rd', 'kN')`${FkiRk} / ${factors.gammaM1}`,
      ]);
      const define = derive('R_v,Rd', 'kN', APPROVALS);
      const RvRd = isCrossed
        ? define`${nef} * 2 * ${one} * sin(${alpha})`
        : define`${nef} * ${one} * (sin(${alpha}) + ${withStanding(given('μ', FRICTION, '', APPROVALS))} * cos(${alpha}))`;
      return [
        values({ RvRd }),
        capacity(about, load.size('V'), RvRd),
        load.has(ALTERNATES) &&
          capacity(subject('alternating', ALTERNATING, about.parts), alternatingForce(load), RvRd),
      ];
    },
  };
}
