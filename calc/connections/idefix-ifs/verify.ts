import { thickPlateShear } from '@/calc/codes/ec5/dowels';
import { external, note, siteCondition, values, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import type { Level } from '@/calc/engine/level';
import type { Verifier } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { IFS, IFS_ASSUMED_ENTRY_CIRCLE } from '@/catalog/connections/idefix-ifs/products';
import { ec5 } from '@/catalog/source';
import type { IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import type { SideGrainForce } from '@/model/connections/side-grain/schema';
import { message } from '@/model/message';
import { verifySideGrain, type Resistances, type ScrewCapacities } from '../side-grain/verify';

const MODEL = idefixEta('B.2');

function resistances({ Fax, Fla, alpha }: ScrewCapacities, { suffix }: Level): Resistances {
  const of = (symbol: string, n: Quantity): Quantity =>
    derive(symbol, 'kN', MODEL)`${n} * (${Fax} + ${Fla}) * cos(${alpha})`;
  return {
    axial: of(`F_ax,R${suffix}`, given('n', IFS.inclined.count, '', MODEL)),
    lateral: of(`F_la,R${suffix}`, given('n_V', IFS.inShear, '', MODEL)),
  };
}

/** The pull of a tie at 45° to the face that just meets the interaction. */
const diagonalResistance = ({ axial, lateral }: Resistances): Quantity =>
  derive(
    'F_45°,Rk',
    'kN',
    MODEL,
  )`${axial} * ${lateral} * sqrt(2 / (${axial} ^ 2 + ${lateral} ^ 2))`;

function layout({ maker: { entryCircle } }: IdefixIfs): Findings {
  const text =
    entryCircle === undefined
      ? message('idefixIfs.assumption.entryCircle', { diameter: IFS_ASSUMED_ENTRY_CIRCLE })
      : message('idefixIfs.assumption.entryCircleEntered', { diameter: entryCircle });
  return [siteCondition(text, 'maker.entryCircle'), note(message('idefixIfs.note.schematic'))];
}

export const verifyIdefixIfs: Verifier<IdefixIfs, SideGrainForce> = (situation) =>
  verifySideGrain(situation, {
    d: IFS.d,
    sources: { tension: MODEL, lateral: MODEL, combined: MODEL, edge: ec5('Tab. 8.6') },
    materials: [],
    screwShear: thickPlateShear,
    resistances,
    always: (characteristic) => [
      values({ F45Rk: diagonalResistance(characteristic) }),
      layout(situation.joint),
    ],
    underLoad: (load) =>
      external(message('idefixIfs.external.eyeBolt'), load.positive('Ft'), load.size('Fv')),
  });
