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
const COMMA = codeOf(',');
const COLON = codeOf(':');
const OPEN_OBJECT = codeOf('{');
const CLOSE_OBJECT = codeOf('}');
const OPEN_LIST = codeOf('[');
const CLOSE_LIST = codeOf(']');
const LONGEST_STRING = ROOM_FOR_ESCAPES * LIMITS.remarkLength;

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
  keys: Map<string, Key>;
  latest: Key;
}

interface Key {
  name: string;
  /** The last bracket in which it stood. */
  bracket: number;
  /** The key that last came after it, and in a list of rows will again. */
  next?: Key;
}

const keyNamed = (name: string): Key => ({ name, bracket: 0, next: undefined });

/** False where the open bracket has it already, or there are too many. */
function isNewKey(depth: Depth, text: string, start: number, end: number): boolean {
  const { keys, latest, open } = depth;
  let key = latest.next;
  if (key?.name.length !== end - start || !text.startsWith(key.name, start)) {
    const name = text.slice(start, end);
    key = latest.next = keys.get(name) ?? keyNamed(name);
    if (keys.set(name, key).size > MOST_KEY_NAMES) return false;
  }
  if (key.bracket === open) return false;
  key.bracket = open;
  depth.latest = key;
  return true;
}

/** Told of each bracket two levels down: where it lies in the text, and under which of the top keys. */
type OnEntry = (key: string, start: number, end: number) => void;

/**
 * True only where the text keeps to every limit and repeats no key. It does not look at the syntax
 * and cannot say what is wrong, which makes it several times as fast as `firstFaultIn`.
 */
export function passesScreen(text: string, onEntry?: OnEntry): boolean {
  const depths = Array.from({ length: DEEPEST }, (): Depth => ({
    open: 0,
    keys: new Map(),
    latest: keyNamed(''),
  }));
  let [depth, brackets, values, stringStart, stringEnd, entryStart] = [-1, 0, 1, 0, 0, 0];

  for (let at = 0; at < text.length; at += 1) {
    const sign = text.charCodeAt(at);
    // Most of a file is white space and figures.
    if (sign < QUOTE || (sign > COMMA && sign < COLON)) continue;
    if (sign === QUOTE) {
      stringStart = at;
      stringEnd = at = endOfString(text, at);
      if (stringEnd - stringStart > LONGEST_STRING) return false;
    } else if (sign === COMMA) {
      values += 1;
    } else if (sign === COLON) {
      const here = depths[depth];
      if (!here || !isNewKey(here, text, stringStart + 1, stringEnd)) return false;
    } else if (sign === OPEN_OBJECT || sign === OPEN_LIST) {
      const inner = depths[(depth += 1)];
      if (!inner || (brackets += 1) > MOST_BRACKETS) return false;
      inner.open = brackets;
      if (depth === 2) entryStart = at;
    } else if (sign === CLOSE_OBJECT || sign === CLOSE_LIST) {
      if (depth === 2) onEntry?.(depths[0]?.latest.name ?? '', entryStart, at + 1);
      depth -= 1;
    }
  }
  const keyNames = [...new Set(depths.flatMap(({ keys }) => [...keys.keys()]))];
  return values <= MOST_VALUES && keyNames.length <= MOST_KEY_NAMES && keyNames.every(isOrdinary);
}
