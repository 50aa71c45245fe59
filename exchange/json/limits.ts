import { LIMITS } from '@/model/schema';

// No valid project reaches these. Past them, `JSON.parse` may need many times the size of the text.
export const DEEPEST = 32;
export const MOST_KEY_NAMES = 1000;
export const MOST_BRACKETS = LIMITS.bytes / '{"duration":"long"},'.length;
export const MOST_VALUES = LIMITS.bytes / '"V":0,'.length;
export const ROOM_FOR_ESCAPES = 10;

/** An object keeps room for every number below such a key. */
export const isIndex = (key: string): boolean => /^\d+$/.test(key);
