import { getLocation, visit } from 'jsonc-parser';
import { message, type Message } from '@/model/message';
import type { Problem } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { LONGEST_LOGO } from '@/model/title-block';
import { positionIn } from '../text';
import {
  DEEPEST,
  isIndex,
  MOST_BRACKETS,
  MOST_KEY_NAMES,
  MOST_VALUES,
  ROOM_FOR_ESCAPES,
} from './limits';

const LONGEST_GAP = 2000;

const EXCERPT_LENGTH = 24;
const TOO_MUCH = message('project.tooMuch', { joints: LIMITS.joints, rows: LIMITS.loadRows });

/** Ends the walk through the text at its first fault. */
class Fault extends Error {
  constructor(readonly problem: Problem) {
    super();
  }
}

function stop(reason: Message, keys: (string | number)[] = []): never {
  throw new Fault({ reason, path: keys.join('.') });
}

function syntaxError(text: string, offset: number): Message {
  const { line, column } = positionIn(text, offset);
  const [excerpt] = text.slice(offset, offset + EXCERPT_LENGTH).split(/[\r\n]/);
  if (!excerpt) return message('file.endsEarly', { line });
  return message('file.syntax', { line, column, excerpt });
}

/** A logo, which is a data URL, is the only string that may be longer than a remark. */
const longestStringAt = (text: string, start: number): number =>
  text.startsWith('"data:', start) ? LONGEST_LOGO : LIMITS.remarkLength;

function longestAllowed(key: unknown): number {
  if (key === 'logo') return LONGEST_LOGO;
  return key === 'remark' ? LIMITS.remarkLength : LIMITS.nameLength;
}

function startOfOverlongString(text: string): number | undefined {
  let start: number | undefined;
  let limit = 0;
  for (let at = 0; at < text.length; at += 1) {
    if (start !== undefined && at > limit) return start;
    if (text[at] === '\\') at += 1;
    else if (text[at] === '"') {
      start = start === undefined ? at : undefined;
      limit = at + ROOM_FOR_ESCAPES * longestStringAt(text, at);
    }
  }
  return undefined;
}

/** Line breaks are tokens of their own, and leave every offset as it was. */
const withGapsBroken = (text: string): string =>
  text.replace(/[ \t]{64}[ \t]*/g, (gap) =>
    gap.length > LONGEST_GAP ? '\n'.repeat(gap.length) : gap,
  );

function walk(text: string): void {
  // The scanner builds a token piece by piece, at 32 bytes a piece, so it is shown no long one.
  const overlong = startOfOverlongString(text);
  const scanned = withGapsBroken(overlong === undefined ? text : text.slice(0, overlong + 1));
  const keysOfOpenBrackets: Set<string>[] = [];
  const keyNames = new Set<string>();
  let brackets = 0;
  let values = 0;
  const open = (): void => {
    if (keysOfOpenBrackets.push(new Set()) > DEEPEST)
      stop(message('file.tooDeep', { most: DEEPEST }));
    if ((brackets += 1) > MOST_BRACKETS) stop(TOO_MUCH);
  };
  const close = (): void => void keysOfOpenBrackets.pop();

  visit(
    scanned,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onLiteralValue() {
        if ((values += 1) > MOST_VALUES) stop(TOO_MUCH);
      },
      onObjectProperty(key, offset, _length, _line, _column, parentPath) {
        const keys = keysOfOpenBrackets.at(-1);
        if (keys?.has(key)) {
          const { line } = positionIn(text, offset);
          stop(message('file.repeatedKey', { line }), [...parentPath(), key]);
        }
        keys?.add(key);
        if (isIndex(key)) stop(message('invalid.unknownKey'), [...parentPath(), key]);
        if (keyNames.add(key).size > MOST_KEY_NAMES) {
          stop(message('file.tooManyKeys', { most: MOST_KEY_NAMES }));
        }
      },
      onError(_code, offset) {
        if (offset !== overlong) stop(syntaxError(text, offset));
        const { path } = getLocation(scanned, offset);
        stop(message('invalid.tooLong', { most: longestAllowed(path.at(-1)) }), path);
      },
    },
    { disallowComments: true },
  );
}

/** `JSON.parse` does not always say where it stopped, keeps the last of two equal keys, and has no limits. */
export function firstFaultIn(text: string): Problem | undefined {
  try {
    walk(text);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) return error.problem;
    throw error;
  }
}
