import type { Allowed } from '@/calc/explore/probing/limits';
import { joinUnit } from '@/locales/numbers';
import type { Translator } from '@/locales/translator';
import { message, type Message } from '@/model/message';
import type { Unit } from '@/model/units';

/** Such as "Allowed: 30 to 60 mm". Nothing where any value will do. */
export function rangeWords(allowed: Allowed, unit: Unit, t: Translator): Message | undefined {
  if (allowed === 'none') return message('form.noValueFits');
  const withUnit = (value: number): string => joinUnit(t.exact(value), unit);
  const { least, most } = allowed ?? {};
  if (most !== undefined && most === (least ?? 0)) {
    return message('form.only', { value: withUnit(most) });
  }
  if (least !== undefined && most !== undefined) {
    return message('form.between', { least: t.exact(least), most: withUnit(most) });
  }
  if (least !== undefined) return message('form.atLeast', { least: withUnit(least) });
  return most === undefined ? undefined : message('form.atMost', { most: withUnit(most) });
}
