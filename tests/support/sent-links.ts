import { frame } from '@/exchange/link/frame';
import { pack } from '@/exchange/link/packing';
import { barn, notchWith } from './samples';

/** An overloaded joint, as sent by an engine that passed it. */
export function onceGreenPayload() {
  const ridge = notchWith({ name: 'Ridge', loads: [{ name: 'LC1', duration: 'medium', V: 60 }] });
  const record = { engine: '0.1.9', engineId: '0badf00d', verdicts: ['pass'] };
  return frame(`1${pack({ ...record, project: barn({ joints: [ridge] }) })}`);
}

/** As by a mail program that leaves nothing but letters and digits alone. */
export const fullyEncoded = (text: string) =>
  encodeURIComponent(text).replaceAll('-', '%2D').replaceAll('_', '%5F');
