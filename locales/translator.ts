import { commandLine } from './command-line';
import { en } from './en';
import { createTranslator } from './words';

export type { Translator } from './words';

/** For the command line and the build. A page loads its language with `loadTranslator`. */
export const english = createTranslator('en', { ...en, ...commandLine });
