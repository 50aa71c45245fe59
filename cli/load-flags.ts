import { InvalidArgumentError, Option } from 'commander';
import { DURATIONS, type Duration } from '@/catalog/annexes';
import { DECIMAL_MARKS, type DecimalMark } from '@/exchange/load-table/figures';
import type { Skipped } from '@/exchange/load-table/mapping';
import {
  FORCE_UNITS,
  MOMENT_UNITS,
  type ForceUnit,
  type MomentUnit,
} from '@/exchange/load-table/units';
import { durationNamed } from '@/exchange/load-table/words';
import { ENCODINGS, type Encoding } from '@/exchange/text';
import { english as t } from '@/project/english';

/** One pair of `--map`, such as V=-FZ, H=FX&FY or V=|Vz|. */
export interface Assignment {
  key: string;
  sign: 1 | -1;
  column: string;
}

interface Filter {
  column: string;
  pattern: string;
}

export interface LoadFlags {
  loads?: string;
  map?: Assignment[];
  duration?: Duration;
  cases?: boolean;
  node?: string;
  sheet?: string;
  only?: Filter[];
  skip?: Skipped[];
  unit?: ForceUnit;
  momentUnit?: MomentUnit;
  decimal?: DecimalMark;
  encoding?: Encoding;
}

/** A heading may hold a comma, as in V=V,d. */
const parseMap = (text: string, earlier: Assignment[] = []): Assignment[] => [
  ...earlier,
  ...text.split(/,(?=[^,=]*=)/).map((pair): Assignment => {
    const [, key, sign, column] = /^([^=]+)=\s*([-−+]?)(.+)$/.exec(pair.trim()) ?? [];
    if (!key || !column) throw new InvalidArgumentError(t.say('cli.badMap'));
    return { key: key.trim(), sign: sign && sign !== '+' ? -1 : 1, column: column.trim() };
  }),
];

function parseOnly(text: string, earlier: Filter[] = []): Filter[] {
  const [, column, pattern] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (column && pattern) return [...earlier, { column: column.trim(), pattern }];
  throw new InvalidArgumentError(t.say('cli.badOnly'));
}

function parseDuration(text: string): Duration {
  const duration = durationNamed(text);
  if (duration) return duration;
  throw new InvalidArgumentError(t.say('cli.badDuration', { choices: DURATIONS.join(', ') }));
}

const parseSkip = (text: string, earlier: Skipped[] = []): Skipped[] => [
  ...earlier,
  ...text.split(',').map((range) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (from <= to) return { from, to };
    throw new InvalidArgumentError(t.say('cli.badSkip'));
  }),
];

/** The flags of a table that add to a list each time they are given. */
export const REPEATABLE_LOAD_FLAGS = ['map', 'only', 'skip'];

/** `--loads`, and the flags that say how its table is read. */
export const loadOptions = (): Option[] => [
  new Option('--loads <table>', t.say('cli.loads')),
  new Option('--map <V=-FZ,…>', t.say('cli.loads.map')).argParser(parseMap),
  new Option('--duration <class>', t.say('cli.loads.duration')).argParser(parseDuration),
  new Option('--cases', t.say('cli.loads.cases')).conflicts('duration'),
  new Option('--node <name>', t.say('cli.loads.node')),
  new Option('--sheet <name>', t.say('cli.loads.sheet')),
  new Option('--only <column=text>', t.say('cli.loads.only')).argParser(parseOnly),
  new Option('--skip <rows>', t.say('cli.loads.skip')).argParser(parseSkip),
  new Option('--unit <unit>', t.say('cli.loads.unit')).choices(FORCE_UNITS),
  new Option('--moment-unit <unit>', t.say('cli.loads.momentUnit')).choices(MOMENT_UNITS),
  new Option('--decimal <mark>', t.say('cli.loads.decimal')).choices(DECIMAL_MARKS),
  new Option('--encoding <name>', t.say('cli.loads.encoding')).choices(ENCODINGS),
];
