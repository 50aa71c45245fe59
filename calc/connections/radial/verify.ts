import {
  assumption,
  capacity,
  interaction,
  notCovered,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { CHARACTERISTIC, type Level } from '@/calc/engine/level';
import type { LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { COMPRESSION_SLIP, radialEta, RADIALS } from '@/catalog/connections/radial/products';
import { idsOf } from '@/geometry/assembly';
import { sidesOf, type NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { conditions } from './conditions';
import { lateralDistanceRule } from './distances';
import { fanOf } from './fan';
import { netSectionCheck } from './net-section';
import { membersBeyond, radialPath } from './path';
import {
  DIRECTIONS,
  EQUATIONS,
  INDICES,
  resistancesOf,
  type Direction,
  type Resistances,
} from './resistances';
import { splittingAlongBolt, splittingChecks } from './splitting';
import { steelOf } from './steel';

type Force = 'F1' | 'F23' | 'F45';

/** The connectors in one member. */
interface Row {
  side: NamedSide;
  characteristic: Resistances;
  /** Of all its connectors. */
  design: (level: Level) => Record<Direction, Quantity>;
  count: Quantity;
  parts: string[];
}

function rowOf({ joint, assembly }: Situation<Radial>, side: NamedSide): Row {
  const [fan, steel] = [fanOf(assembly, side), steelOf(joint, side.model)];
  const characteristic = resistancesOf(fan, steel, CHARACTERISTIC);
  const count = given('n', joint.count, '');
  const design: Row['design'] = (level) => {
    const one = resistancesOf(fan, steel, level, characteristic);
    const all = (direction: Direction): Quantity =>
      derive(
        `R_${INDICES[direction]},d`,
        'kN',
        radialEta({ annex: 'B' }),
      )`${count} * ${one[direction].total}`;
    return { '1t': all('1t'), '1c': all('1c'), '23': all('23'), '45': all('45') };
  };
  return {
    side,
    characteristic,
    design: remembering(design),
    count,
    parts: idsOf(assembly.parts).filter((id) => id.startsWith(`${side.prefix}connector`)),
  };
}

const named = ({ side }: Row, entries: [string, Quantity][]): Findings =>
  values(
    Object.fromEntries(
      entries.map(([name, value]) =>
        side.prefix ? [`second_${name}`, { ...value, symbol: `${value.symbol},2` }] : [name, value],
      ),
    ),
  );

function characteristicValues(row: Row): Findings {
  const { side, characteristic, count } = row;
  const { tension, shear } = RADIALS[side.model].slip;
  const stiffness = (direction: Direction, symbol: string, slip: number): [string, Quantity] => [
    `K${direction}_ser`,
    derive(
      symbol,
      'kN/mm',
      radialEta('B.2'),
    )`${count} * ${characteristic[direction].total} / ${slip}`,
  ];
  return named(row, [
    ...DIRECTIONS.flatMap((direction): [string, Quantity][] => [
      [`F${direction}_timber`, characteristic[direction].timber],
      [`F${direction}_Rk`, characteristic[direction].total],
    ]),
    stiffness('1t', 'K_1,t,ser', tension),
    stiffness('1c', 'K_1,c,ser', COMPRESSION_SLIP),
    stiffness('23', 'K_2/3,ser', shear),
  ]);
}

function rowUnderLoad(situation: Situation<Radial>, row: Row, load: LoadCase<Force>): Findings {
  const { side, parts } = row;
  const R = row.design(load.design);
  const directionOf: Record<Force, Direction> = {
    F1: load.sign('F1') < 0 ? '1c' : '1t',
    F23: '23',
    F45: '45',
  };
  const check = (force: Force): Findings => {
    const direction = directionOf[force];
    return capacity(
      subject(`radial-${side.prefix}${direction}`, EQUATIONS[direction], parts),
      load.size(force),
      R[direction],
    );
  };

  const acting = (['F1', 'F23', 'F45'] as const).filter((force) => load.acts(force));
  const ratio = (force: Force): Quantity => {
    const direction = directionOf[force];
    return derive(`η_${INDICES[direction]}`, '')`${load.size(force)} / ${R[direction]}`;
  };
  return [
    named(
      row,
      DIRECTIONS.map((direction) => [`R${direction}_d`, R[direction]]),
    ),
    (acting.includes('F1') || acting.length === 0) && check('F1'),
    acting.includes('F23') && check('F23'),
    acting.includes('F45') && [
      check('F45'),
      lateralDistanceRule(situation, side),
      splittingAlongBolt(situation, side, load),
      assumption(message('radial.assumption.lateral')),
    ],
    acting.length > 1 &&
      interaction(
        subject(side.prefix ? 'radial-second-combined' : 'combined', radialEta('(B.5)'), parts),
        sum('η', '', acting.map(ratio), radialEta('(B.5)')),
      ),
    splittingChecks(situation, side, load),
    netSectionCheck(situation, side, load),
  ];
}

/** A fork has a value in tension alone, and a rod between two forks takes nothing else either. */
function forkScope({ joinedTo }: Radial, load: LoadCase<Force>): Findings {
  const isPulledAlone = load.sign('F1') >= 0 && !load.acts('F23') && !load.acts('F45');
  if (!('fork' in joinedTo) || isPulledAlone) return [];
  const isSpaced = joinedTo.kind === 'spaced';
  return notCovered(
    subject('load-direction', radialEta({ annex: 'C' }), [isSpaced ? 'turnbuckle-1' : 'fork-1']),
    message(isSpaced ? 'radial.scope.spaced' : 'radial.scope.forkLoad'),
  );
}

export const verifyRadial: Verifier<Radial, Force> = (situation) => {
  const rows = sidesOf(situation.joint).map((side) => rowOf(situation, side));
  return {
    always: [rows.map(characteristicValues), conditions(situation)],
    underLoad: (load) => [
      rows.map((row) => rowUnderLoad(situation, row, load)),
      forkScope(situation.joint, load),
      membersBeyond(load),
    ],
    path: (load) => radialPath(situation, load),
  };
};
