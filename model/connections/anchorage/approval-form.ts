import { APPROVAL_FIGURES, type ApprovalFigure } from '@/catalog/connections/anchorage/approval';
import { numberField, section, type NumberField, type Section } from '@/model/fields';
import { message } from '@/model/message';
import { concreteOf, kindOf } from './concrete';
import { isFigureOf } from './figures';
import type { Concrete, OwnAnchor } from './schema';

type Typed = Exclude<ApprovalFigure, 'd'>;

/** As the tables of an ETA have them. */
const TABLES = {
  installation: ['cmin', 'smin', 'hmin'],
  tension: [
    'NRks',
    'gammaMsN',
    'NRkp',
    'tauRk',
    'tauRkUcr',
    'psi0sus',
    'ccrsp',
    'NRksp',
    'gammaInst',
  ],
  shear: ['VRks', 'gammaMsV', 'k7', 'MRks', 'k8'],
} as const satisfies Record<string, Typed[]>;

/** The standard has a rule, or a lower value, for these where an approval is silent. */
const BY_STANDARD: Typed[] = ['psi0sus', 'NRksp', 'k7'];

const STEPS = { mm: 1, kN: 0.1, kNmm: 1, 'N/mm²': 0.1, '': 0.05 };

function figureField(figure: Typed): NumberField {
  const { symbol, unit } = APPROVAL_FIGURES[figure];
  return numberField(`base.anchor.approval.${figure}`, message(`concrete.figure.${figure}`), {
    symbol,
    unit,
    step: STEPS[unit],
    help: message(`concrete.printed.${figure}`),
    whenEmpty: message(BY_STANDARD.includes(figure) ? 'concrete.optional' : 'concrete.missing'),
    isDatum: true,
  });
}

export function approvalSections(base: Concrete, anchor: OwnAnchor): Section[] {
  const { state, strength } = concreteOf(base);
  const concrete = { strength, state: message(`concrete.in.${state}`) };
  return (['installation', 'tension', 'shear'] as const).map((table) => ({
    ...section(
      message(`concrete.table.${table}`),
      TABLES[table].filter((figure) => isFigureOf(kindOf(anchor), figure)).map(figureField),
    ),
    lead:
      table === 'tension'
        ? message('concrete.where.tension', concrete)
        : message(`concrete.where.${table}`),
  }));
}
