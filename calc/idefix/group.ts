import { IDEFIX_SIZES, type IdefixSize } from '@/catalog/idefix/connectors';
import { idefixEta } from '@/catalog/idefix/gofix';
import { idsOf } from '@/geometry/assembly';
import type { Idefix } from '@/model/idefix/schema';
import type { Bolt } from '../ec3/bolts';
import type { Findings } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { derive, given, type Quantity } from '../formula/quantity';
import { measured } from '../inputs';
import type { Level, Resistance } from '../level';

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
    things.filter((id) => id.replace(/-\d+$/, '') === name);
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
