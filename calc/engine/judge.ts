import type { Comparison, Status } from './result';

/** Only the noise of floating point is forgiven. */
const NOISE = 1e-12;

/** Written so that NaN fails. */
export const notAbove = (value: number, limit: number): boolean =>
  value <= limit + NOISE * Math.max(1, Math.abs(limit)) && Number.isFinite(limit);

export const statusAt = (utilisation: number): Status =>
  notAbove(utilisation, 1) ? 'pass' : 'fail';

/** Infinite for a load on no resistance, and for anything that is not a sound figure. */
export function utilisationOf(action: number, resistance: number): number {
  if (!(action >= 0 && action < Infinity && Number.isFinite(resistance))) return Infinity;
  if (action === 0) return 0;
  return resistance > 0 ? action / resistance : Infinity;
}

/** The status of a comparison before any force is put in. */
export function standingStatus(comparison: Comparison): Status {
  if (comparison.kind === 'scope') return 'not-covered';
  if (comparison.kind !== 'rule') return 'pass';
  const { measured, least, most } = comparison;
  const holds =
    (!least || notAbove(least.value, measured.value)) &&
    (!most || notAbove(measured.value, most.value));
  return holds ? 'pass' : 'fail';
}
