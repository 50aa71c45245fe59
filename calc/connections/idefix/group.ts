import type { Bolt } from '@/calc/codes/ec3/bolts';
import type { Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Level, Resistance } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { IDEFIX_SIZES, type IdefixSize } from '@/catalog/connections/idefix/connectors';
import { idsOf } from '@/geometry/assembly';
import type { Idefix } from '@/model/connections/idefix/schema';

/** All the connectors of a joint. */
export interface Group extends Situation<Idefix> {
  size: IdefixSize;
  bolt: Bolt;
  /** The bolt's diameter, and e_bolt. */
  d: Quantity;
  lever: Quantity;
  count: Quantity;
  /** Between the rows and between the columns, where there are several. */
  spacings: Quantity[];
  ids: Record<'connectors' | 'bolts' | 'washers', string[]>;
  /** From one connector's figure to that of all. */
  all: (symbol: string, one: Quantity) => Quantity;
}

/** What differs between a support of timber and one of steel. Resistances are those of one bolt. */
export interface Support {
  always: Findings;
  /** The characteristic bearing of a washer on timber. */
  washer?: Quantity;
  /** Under the bolt's head, as a design value. */
  head: (design: Level) => Quantity;
  /** Mode b. */
  shear: (anchorage: Resistance) => Resistance;
}

export function groupOf(situation: Situation<Idefix>): Group {
  const { joint, assembly } = situation;
  const size = IDEFIX_SIZES[joint.model];
  const count = given('n_IdeFix', joint.rows * joint.columns, '');
  const things = idsOf([...assembly.parts, ...assembly.fasteners]);
  const numbered = (name: string): string[] =>
    things.filter((id) => id.startsWith(name) && /^(-\d+)?$/.test(id.slice(name.length)));
  return {
    ...situation,
    size,
    bolt: { d: size.bolt, boltClass: joint.boltClass },
    d: given('d_bolt', size.bolt, 'mm'),
    lever: given('e_bolt', size.boltLever, 'mm', idefixEta('Tab. 2')),
    count,
    spacings: [
      ...(joint.rows > 1 ? [measured(assembly, 'row-spacing')] : []),
      ...(joint.columns > 1 ? [measured(assembly, 'column-spacing')] : []),
    ],
    ids: {
      connectors: numbered('connector'),
      bolts: numbered('bolt'),
      washers: numbered('washer'),
    },
    all: (symbol, one) => derive(symbol, one.unit, idefixEta('A.1.6'))`${count} * ${one}`,
  };
}
