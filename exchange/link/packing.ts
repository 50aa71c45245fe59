import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { parseJson } from '../json/parse';
import { writeJson } from '../json/write';
import { LINK_DICTIONARY } from './dictionary';
import { MOST_MEGABYTES } from '../text';

/** DEFLATE expands at most 1032 times, so one step passes the limit by about 4 MB at worst. */
const INFLATION_STEP = 4096;

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');

const fromBase64Url = (text: string): Uint8Array =>
  strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);

/** Undefined as soon as the text grows past the limit. */
function inflateWithinLimit(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate({ dictionary: LINK_DICTIONARY }, (chunk, isLast) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let start = 0; start < packed.length; start += INFLATION_STEP) {
    const end = start + INFLATION_STEP;
    inflater.push(packed.subarray(start, end), end >= packed.length);
    if (size > LIMITS.bytes) return undefined;
  }
  return text;
}

/** JSON, compressed, in letters, digits, `-` and `_`. */
export const pack = (value: unknown): string =>
  toBase64Url(deflateSync(strToU8(writeJson(value)), { dictionary: LINK_DICTIONARY }));

export function unpack(packed: string): Parsed<unknown> {
  try {
    const json = inflateWithinLimit(fromBase64Url(packed));
    if (json === undefined) return refused(message('link.tooLarge', { megabytes: MOST_MEGABYTES }));
    const parsed = parseJson(json);
    // Nobody types a link, so what would be a slip in a file is damage here.
    const isSlip =
      !parsed.ok && parsed.problems.some(({ reason }) => reason.key.startsWith('file.'));
    return isSlip ? refused(message('link.damaged')) : parsed;
  } catch {
    return refused(message('link.damaged'));
  }
}
