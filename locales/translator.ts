import {
  message,
  type Message,
  type MessageKey,
  type MessageParams,
  type Text,
} from '@/model/message';
import { remembering } from '@/model/remembering';
import type { Language } from './language';
import { numberFormats, type NumberFormats } from './numbers';
import { splitSubscripts, type Run } from './subscripts';

/** Some words of one language, by their keys. */
export type Words = Partial<Record<MessageKey, string>>;

export interface Translator extends NumberFormats {
  language: Language;
  /** As plain text, in which a symbol keeps its underscore. */
  text: (text: Text) => string;
  /** Short for `text(message(key, params))`. */
  say: <Key extends MessageKey>(key: Key, ...params: MessageParams<Key>) => string;
  /** With subscripts told apart. Only our own words have them: a user's `LC_1` stays as typed. */
  runs: (text: Text) => Run[];
}

/** Splitting on it leaves the names of the placeholders at the odd positions. */
const PLACEHOLDER = /\{(\w+)\}/;

export function createTranslator(language: Language, words: Words): Translator {
  const formats = numberFormats(language);

  const split = remembering((template: string) => template.split(PLACEHOLDER));
  const piecesOf = ({ key }: Message): string[] => split(words[key] ?? key);

  const runs = (text: Text | number): Run[] => {
    if (typeof text !== 'object') return [{ text: plain(text) }];
    return piecesOf(text).flatMap((piece, index) => {
      if (index % 2 === 0) return splitSubscripts(piece);
      const param = text.params?.[piece] ?? '';
      // By convention, the placeholder {symbol} is given a symbol and never a user's text.
      const isSymbol = piece === 'symbol' && typeof param === 'string';
      return isSymbol ? splitSubscripts(param) : runs(param);
    });
  };

  const plain = (text: Text | number): string => {
    if (typeof text === 'number') return formats.number(text);
    if (typeof text === 'string') return text;
    return piecesOf(text).reduce(
      (said, piece, index) => said + (index % 2 === 0 ? piece : plain(text.params?.[piece] ?? '')),
    );
  };

  return {
    ...formats,
    language,
    text: plain,
    say: (key, ...params) => plain(message(key, ...params)),
    runs,
  };
}
