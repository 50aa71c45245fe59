import { InvalidArgumentError } from 'commander';
import { DURATIONS, type Duration } from '@/catalog/annexes';
import type { DecimalMark } from '@/exchange/load-table/figures';
import type { ForceUnit } from '@/exchange/load-table/units';
import { durationNamed } from '@/exchange/load-table/words';
import type { Encoding } from '@/exchange/text';
import { english as t } from '@/project/english';

/** One pair of `--map`, such as V=-FZ. */
export interface Assignment {
  key: string;
  sign: 1 | -1;
  column: string;
}

export interface LoadFlags {
  map?: Assignment[];
  duration?: Duration;
  node?: string;
  sheet?: string;
  skip?: number[];
  unit?: ForceUnit;
  decimal?: DecimalMark;
  encoding?: Encoding;
}

/** A heading may hold a comma, as in V=V,d. */
export const parseMap = (text: string, earlier: Assignment[] = []): Assignment[] => [
  ...earlier,
  ...text.split(/,(?=[^,=]*=)/).map((pair): Assignment => {
    const [, key, sign, column] = /^([^=]+)=\s*([-−+]?)(.+)$/.exec(pair.trim()) ?? [];
    if (!key || !column) throw new InvalidArgumentError(t.say('cli.badMap'));
    return { key: key.trim(), sign: sign && sign !== '+' ? -1 : 1, column: column.trim() };
  }),
];

export function parseDuration(text: string): Duration {
  const duration = durationNamed(text);
  if (duration) return duration;
  throw new InvalidArgumentError(t.say('cli.badDuration', { choices: DURATIONS.join(', ') }));
}

export function parseSkip(text: string, earlier: number[] = []): number[] {
  if (/^\d+(,\d+)*$/.test(text)) return [...earlier, ...text.split(',').map(Number)];
  throw new InvalidArgumentError(t.say('cli.badSkip'));
}
