import * as z from 'zod';
import { ANNEX_NAMES, ANNEXES, type AnnexName } from '@/catalog/annexes';
import { choiceField, numberField, optionsOf, type Fields, type Option } from './fields';
import { message, type Message } from './message';

const annexName = z.enum(ANNEX_NAMES);
const partialFactor = z.number().min(1).max(3).optional();

const ownFactors = z.strictObject({
  base: annexName.default('EN'),
  gammaM: partialFactor,
  gammaConnection: partialFactor,
  gammaM0: partialFactor,
  gammaM1: partialFactor,
  gammaM2: partialFactor,
  kcr: z.number().positive().max(1).optional(),
});
export type OwnFactors = z.output<typeof ownFactors>;
export type FactorName = Exclude<keyof OwnFactors, 'base'>;

export const annexSchema = z.union([annexName, ownFactors]);
export type Annex = z.output<typeof annexSchema>;

export const asOwnFactors = (annex: Annex): OwnFactors =>
  typeof annex === 'string' ? { base: annex } : annex;

export const FACTOR_SYMBOLS: Record<FactorName, string> = {
  gammaM: 'γ_M',
  gammaConnection: 'γ_M,con',
  gammaM0: 'γ_M0',
  gammaM1: 'γ_M1',
  gammaM2: 'γ_M2',
  kcr: 'k_cr',
};

function factorField(factor: FactorName, base: AnnexName): Fields {
  const standard = ANNEXES[base][factor];
  return numberField(`annex.${factor}`, message(`field.${factor}`), {
    symbol: FACTOR_SYMBOLS[factor],
    unit: '',
    step: 0.05,
    whenEmpty: 'value' in standard ? standard.value : message('field.byMaterial'),
  });
}

/** For an annex of which only a part is applied: which part. */
export function annexCoverage(annex: Annex): Message | undefined {
  const { base } = asOwnFactors(annex);
  if (base === 'EN' || base === 'DE') return undefined;
  if (base === 'IT' || base === 'UK') return message(`annex.covers.${base}`);
  return message('annex.covers.only', { national: message(`annex.national.${base}`) });
}

/** Their paths start at the project. */
export function annexFields(annex: Annex): Fields {
  const named = optionsOf(ANNEX_NAMES, (name) => message(`annex.${name}`));
  const own: Option = { id: 'own', label: message('annex.own'), value: asOwnFactors(annex) };
  const selected = typeof annex === 'string' ? annex : own.id;
  return [
    {
      ...choiceField('annex', message('field.annex'), selected, [...named, own]),
      remark: annexCoverage(annex),
    },
    typeof annex !== 'string' && [
      choiceField('annex.base', message('field.baseAnnex'), annex.base, named),
      (Object.keys(FACTOR_SYMBOLS) as FactorName[]).map((factor) =>
        factorField(factor, annex.base),
      ),
    ],
  ];
}
