import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Field, NumberField } from '@/model/fields';
import { message, type Text } from '@/model/message';
import { joinUnit } from './numbers';
import type { Translator } from './translator';

/** Less those whose symbol several fields share, unless they name their field. */
export const attributable = (figures: Quantity[], fields: Field[]): Quantity[] =>
  figures.filter(
    ({ symbol, assumption }) =>
      assumption?.field || fields.filter((field) => field.symbol === symbol).length === 1,
  );

/** The figure that the checks took for an empty field, where there is no doubt which it is. */
function figureTaken(field: NumberField, figures: Quantity[]): number | undefined {
  const { path, symbol, unit } = field;
  const alike = figures.filter((figure) => figure.symbol === symbol && figure.unit === unit);
  const own = alike.filter(({ assumption }) => assumption?.field === path);
  const unclaimed = alike.filter(({ assumption }) => !assumption?.field);
  const [value, ...others] = new Set((own.length > 0 ? own : unclaimed).map(({ value }) => value));
  return others.length === 0 ? value : undefined;
}

function whenEmpty(field: NumberField, figures: Quantity[], t: Translator): string {
  const { whenEmpty: standard = '–', unit } = field;
  if (typeof standard === 'number') return t.withUnit(standard, unit);
  const taken = figureTaken(field, figures);
  return taken === undefined
    ? t.text(standard)
    : `${t.withUnit(taken, unit)} (${t.text(standard)})`;
}

export const isLeftEmpty = (field: Field, value: unknown): boolean =>
  field.kind === 'number' && typeof value !== 'number';

/** What a field holds, or what applies while it is empty. */
export function fieldValue(field: Field, value: unknown, figures: Quantity[], t: Translator): Text {
  switch (field.kind) {
    case 'number':
      return typeof value === 'number'
        ? joinUnit(t.exact(value), field.unit)
        : `${whenEmpty(field, figures, t)}\u00a0*`;
    case 'choice':
      return field.options.find(({ id }) => id === field.selected)?.label ?? field.selected;
    case 'toggle':
      return message(value === true ? 'report.yes' : 'report.no');
    case 'text':
      return typeof value === 'string' && value ? value : '–';
  }
}
