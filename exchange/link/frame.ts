import crc32 from 'crc-32';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';

// A payload is: mark, length of the body, body, checksum of the body. Every link version keeps this
// frame, so that damage is never taken for a newer version. The checksum comes last because mail
// and chat programs drop a final - or _ from a link.
const MARK = 'tn';
const LENGTH_DIGITS = 5;
const CHECKSUM_DIGITS = 7;
const BODY_START = MARK.length + LENGTH_DIGITS;
const ALPHABET = /^[\w-]*$/;

const base36 = (value: number, digits: number): string => value.toString(36).padStart(digits, '0');
const checksumOf = (body: string): string => base36(crc32.bstr(body) >>> 0, CHECKSUM_DIGITS);

export const frame = (body: string): string =>
  MARK + base36(body.length, LENGTH_DIGITS) + body + checksumOf(body);

/** The body of a payload that has arrived whole. */
export function unframe(payload: string): Parsed<string> {
  if (payload === '') return refused(message('link.empty'));
  if (!MARK.startsWith(payload.slice(0, MARK.length))) return refused(message('link.foreign'));
  if (!ALPHABET.test(payload)) return refused(message('link.damaged'));

  const body = payload.slice(BODY_START, -CHECKSUM_DIGITS);
  if (payload === frame(body)) return { ok: true, value: body };

  const statedLength = parseInt(payload.slice(MARK.length, BODY_START), 36);
  const isShort = body === '' || body.length < statedLength;
  const isCut = isShort && !payload.endsWith(checksumOf(body));
  return refused(message(isCut ? 'link.cut' : 'link.damaged'));
}
