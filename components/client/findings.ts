import type { Verdict } from '@/calc/engine/verdict';
import { MISHAP, type Outcome } from '@/components/results/outcome';
import { message, type Message } from '@/model/message';
import type { Joint } from '@/project/joint';

/** A joint's result, as it is told to someone who is not an engineer. */
export interface Finding {
  status: Verdict;
  sentence: Message;
  /** The utilisation, only where it decides the verdict. */
  percent?: number;
}

export function findingOf(outcome: Outcome): Finding {
  const { verdict: status, utilisation, cause } = outcome;
  if (outcome === MISHAP) return { status, sentence: message('mishap.title') };
  if (cause !== 'load') return { status, sentence: message(`client.because.${cause}`) };
  const passes = status === 'pass' || status === 'incomplete';
  if (utilisation === null) {
    const key = passes ? 'client.because.rulesMet' : 'client.because.noResistance';
    return { status, sentence: message(key) };
  }
  const rounded = Math.round(100 * utilisation);
  if (passes) {
    const sentence = message(`client.because.${status}`, { percent: rounded });
    return { status, percent: rounded, sentence };
  }
  // Rounding must not bring an overload back to the limit.
  const percent = Math.max(101, rounded);
  return { status, percent, sentence: message('client.because.load', { percent }) };
}

export interface Entry {
  joint: Joint;
  /** Its place in the project. */
  index: number;
  finding: Finding;
}
