import { signatureOf } from '@/calc/engine/load-case';
import type { Check } from '@/calc/engine/result';
import type { Annex } from '@/model/annex';
import type { ForceColumn } from '@/model/connection';
import type { Parsed } from '@/model/problems';
import { remembering, rememberingWeakly } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { connectionOf, parseJoint, withLoads, type Joint } from '@/project/joint';
import { loadedAs, onlyUnder, rowsOf, unnamed } from '@/project/rows';
import { verifyJoint } from '@/project/verify';

const sampledLoads = new WeakMap<readonly LoadRow[], LoadRow[]>();

/** Of rows with the same duration and signs, the one with the lowest k_mod meets the most rules. */
function oneOfEachKind(rows: readonly LoadRow[], forces: readonly ForceColumn[]): LoadRow[] {
  const kinds = new Map<number, LoadRow>();
  for (const row of rows) {
    const kind = signatureOf(row, forces);
    if ((row.kmod ?? Infinity) <= (kinds.get(kind)?.kmod ?? Infinity)) kinds.set(kind, row);
  }
  return [...kinds.values()].map(unnamed);
}

function sampleOf(rows: readonly LoadRow[], joint: Joint): LoadRow[] {
  const sample = sampledLoads.get(rows) ?? oneOfEachKind(rows, connectionOf(joint).forces);
  sampledLoads.set(rows, sample);
  return sample;
}

const isRule = ({ comparison: { kind } }: Check): boolean => kind === 'rule' || kind === 'scope';

/** The rows that ask the most of the joint as it stands, rule by rule. */
const tightestRows = rememberingWeakly((joint: Joint) =>
  remembering((annex: Annex): LoadRow[] => {
    const { checks, loads, governingRow } = verifyJoint(joint, annex).result;
    const rows = new Set([governingRow, ...checks.filter(isRule).map(({ row }) => row)]);
    return [...rows].flatMap((row) => loads[row ?? -1] ?? []).map(unnamed);
  }),
);

/** With so few rows, all of them are tried. */
const FEW_ROWS = 12;

/**
 * No rule depends on the size of a force, so a few rows will do to try the rules. Where they follow
 * its direction, a trial far from the present joint may miss a row. The verdict never does.
 */
export function withSampledLoads(joint: Joint, annex: Annex): Joint {
  const rows = rowsOf(joint, annex);
  if (!connectionOf(joint).hasDirectedRules) return onlyUnder(joint, sampleOf(rows, joint));
  return onlyUnder(joint, rows.length <= FEW_ROWS ? rows.map(unnamed) : tightestRows(joint)(annex));
}

/**
 * Validates a joint whose load rows are known to be valid. It reads only a sample of them, which is
 * enough for a field that is required under some force.
 */
export function parseEditedJoint(joint: Joint): Parsed<Joint> {
  const parsed = parseJoint(withLoads(joint, sampleOf(joint.loads, joint)));
  return parsed.ok ? { ok: true, value: loadedAs(parsed.value, joint) } : parsed;
}

/** How a joint stands with the rules. */
export interface Trial {
  /** The ids of the broken rules and of what is not covered. */
  faults: string[];
  /** By the id of each rule, how far it is from its nearer limit: negative where it is broken. */
  margins: Map<string, number>;
}

function marginOf({ id, comparison }: Check): [string, number][] {
  if (comparison.kind !== 'rule') return [];
  const { measured, least, most } = comparison;
  const above = least ? measured.value - least.value : Infinity;
  const below = most ? most.value - measured.value : Infinity;
  return [[id, Math.min(above, below)]];
}

export const isFault = (check: Check): boolean => check.status !== 'pass' && isRule(check);

/** Undefined if it cannot be built. */
export function trialOf(input: Joint, annex: Annex): Trial | undefined {
  const parsed = parseJoint(input);
  if (!parsed.ok) return undefined;
  const { checks } = verifyJoint(parsed.value, annex).result;
  return {
    faults: checks.filter(isFault).map(({ id }) => id),
    margins: new Map(checks.flatMap(marginOf)),
  };
}
