import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';

export const MOST_MEGABYTES = LIMITS.bytes / 1e6;

const CODE_PAGES = ['windows-1252', 'windows-1253', 'windows-1250', 'macintosh'] as const;
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', ...CODE_PAGES] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Western text has its accented letters among plain ones, and Greek has whole words of them. */
const GREEK_WORD = /[\u0386-\u03ce]{3}|(?<![a-z])[\u0386-\u03ce]{2}(?![a-z])/i;

function decoded(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Without `stream`, Node 20 takes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Damaged UTF-8 shows by its mark, or by the rest of its letters being sound. */
function isCodePage(bytes: Uint8Array, asUtf8: string): boolean {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb;
  if (isMarked || !asUtf8.includes('\ufffd') || isValid(bytes, 'utf-8')) return false;
  let soundOverBroken = 0;
  for (const character of asUtf8) {
    if (character > '\x7f') soundOverBroken += character === '\ufffd' ? -1 : character.length;
  }
  return soundOverBroken < 0;
}

function unicodeOf(bytes: Uint8Array): Encoding {
  const [first, second] = bytes;
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  // Without a mark, UTF-16 shows by the zero byte of its first Latin character.
  const zero = bytes.subarray(0, 256).indexOf(0);
  if (zero >= 0 && bytes.lastIndexOf(0) > zero) return zero % 2 === 0 ? 'utf-16be' : 'utf-16le';
  return 'utf-8';
}

interface Reading {
  encoding: Encoding;
  whole: string;
}

const readAs = (bytes: Uint8Array, encoding: Encoding): Reading => ({
  encoding,
  whole: decoded(bytes, encoding),
});

function likeliestReading(bytes: Uint8Array): Reading {
  const unicode = readAs(bytes, unicodeOf(bytes));
  if (unicode.encoding !== 'utf-8' || !isCodePage(bytes, unicode.whole)) return unicode;
  const greek = readAs(bytes, 'windows-1253');
  return GREEK_WORD.test(greek.whole) ? greek : readAs(bytes, 'windows-1252');
}

/** The line and column of an offset, counted from 1 as an editor does. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at += 1) {
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) {
      line += 1;
      lineStart = at + 1;
    }
  }
  return { line, column: offset - lineStart + 1 };
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The text of a user's file. The code pages differ in letters only, never in a figure. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): Parsed<string> {
  if (bytes.length > LIMITS.bytes) {
    return refused(message('file.tooLarge', { megabytes: MOST_MEGABYTES }));
  }
  const { encoding, whole } = chosen ? readAs(bytes, chosen) : likeliestReading(bytes);
  const text = whole.replace(/^\ufeff+/, '');
  if (text.includes('\0')) return refused(message('file.notText'));
  const replaced = text.indexOf('\ufffd');
  if (replaced >= 0 && !isValid(bytes, encoding)) {
    const { line } = positionIn(text, replaced);
    return refused(message('file.encoding', { line, encoding: encoding.toUpperCase() }));
  }
  return text.trim() ? { ok: true, value: text } : refused(message('file.empty'));
}
