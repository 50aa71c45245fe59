import type { Parsed } from '@/model/problems';
import { firstFaultIn } from './faults';
import { passesScreen } from './screen';

/** Reads JSON that a person may have typed. */
export function parseJson(text: string): Parsed<unknown> {
  try {
    if (passesScreen(text)) return { ok: true, value: JSON.parse(text) };
  } catch {
    // The walk below says where the syntax is wrong.
  }
  const fault = firstFaultIn(text);
  return fault ? { ok: false, problems: [fault] } : { ok: true, value: JSON.parse(text) };
}
