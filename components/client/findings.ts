import type { Status } from '@/calc/result';
import { MISHAP, type Outcome } from '@/components/results/outcome';
import type { Joint } from '@/model/joint';
import { message, type Message } from '@/model/message';

/** A joint's result, as it is told to someone who is not an engineer. */
export interface Finding {
  status: Status;
  sentence: Message;
  /** The utilisation, only where it decides the verdict. */
  percent?: number;
}

export function findingOf(outcome: Outcome): Finding {
  const { status, utilisation, cause } = outcome;
  if (outcome === MISHAP) return { status, sentence: message('mishap.title') };
  if (cause !== 'load') return { status, sentence: message(`client.because.${cause}`) };
  if (utilisation === null) {
    const key = status === 'pass' ? 'client.because.rulesMet' : 'client.because.noResistance';
    return { status, sentence: message(key) };
  }
  const rounded = Math.round(100 * utilisation);
  if (status === 'pass') {
    return {
      status,
      percent: rounded,
      sentence: message('client.because.pass', { percent: rounded }),
    };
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
