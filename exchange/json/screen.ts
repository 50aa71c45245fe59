import { LIMITS } from '@/model/schema';
import {
  DEEPEST,
  isIndex,
  MOST_BRACKETS,
  MOST_KEY_NAMES,
  MOST_VALUES,
  ROOM_FOR_ESCAPES,
} from './limits';

const codeOf = (sign: string): number => sign.charCodeAt(0);
const QUOTE = codeOf('"');
const BACKSLASH = codeOf('\\');

/** The place of the quotation mark that closes a string, or one past the text. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE)
    at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

/** A key with an escape may be another key, differently spelt. */
const isOrdinary = (key: string): boolean => !isIndex(key) && !key.includes('\\');

/** One level of nesting. Brackets are numbered as they open. */
interface Depth {
  open: number;
  /** For each key, the last bracket in which it stood. */
  keys: Map<string, number>;
}

/**
 * True only where the text keeps to every limit and repeats no key. It does not look at the syntax
 * and cannot say what is wrong, which makes it several times as fast as `firstFaultIn`.
 */
export function passesScreen(text: string): boolean {
  const depths = Array.from({ length: DEEPEST }, (): Depth => ({ open: 0, keys: new Map() }));
  let [depth, brackets, values, stringStart, stringEnd] = [-1, 0, 1, 0, 0];

  for (let at = 0; at < text.length; at += 1) {
    // Most of an indented file is white space.
    if (text.charCodeAt(at) < QUOTE) continue;
    switch (text.charAt(at)) {
      case '"':
        stringStart = at;
        stringEnd = at = endOfString(text, at);
        if (stringEnd - stringStart > ROOM_FOR_ESCAPES * LIMITS.remarkLength) return false;
        break;
      case ':': {
        const key = text.slice(stringStart + 1, stringEnd);
        const here = depths[depth];
        if (!here || here.keys.get(key) === here.open) return false;
        if (here.keys.set(key, here.open).size > MOST_KEY_NAMES) return false;
        break;
      }
      case '{':
      case '[': {
        const inner = depths[(depth += 1)];
        if (!inner || (brackets += 1) > MOST_BRACKETS) return false;
        inner.open = brackets;
        break;
      }
      case '}':
      case ']':
        depth -= 1;
        break;
      case ',':
        values += 1;
    }
  }
  const keyNames = [...new Set(depths.flatMap(({ keys }) => [...keys.keys()]))];
  return values <= MOST_VALUES && keyNames.length <= MOST_KEY_NAMES && keyNames.every(isOrdinary);
}
