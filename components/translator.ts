import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { preferredLanguage, type Language } from '@/locales/language';
import type { Translator } from '@/locales/translator';
import { loadTranslator } from '@/project/words';
import { storedText, storeText } from './localStore';

const LANGUAGE_KEY = 'treenail.language';

interface LanguageState {
  translator?: Translator;
  /** The language last asked for could not be loaded. */
  failed: boolean;
}

export const useLanguage = create<LanguageState>(() => ({ failed: false }));

const current = (): Translator | undefined => useLanguage.getState().translator;

/** The words and number formats of the user's language. */
export function useTranslator(): Translator {
  // Nearly every component calls this, and zustand's hook would be four of React's.
  const translator = useSyncExternalStore(useLanguage.subscribe, current, current);
  if (!translator) throw new Error('Words are used outside the LanguageGate');
  return translator;
}

let wanted: Language | undefined;

/** Whether it is now shown. Of two that are on their way, the later choice wins. */
async function show(language: Language): Promise<boolean> {
  wanted = language;
  const translator = await loadTranslator(language).catch(() => undefined);
  if (wanted !== language) return false;
  if (translator) document.documentElement.lang = language;
  useLanguage.setState(translator ? { translator, failed: false } : { failed: true });
  return translator !== undefined;
}

export async function chooseLanguage(language: Language): Promise<void> {
  if (await show(language)) storeText(LANGUAGE_KEY, language);
}

async function start(): Promise<void> {
  // A one file may have been written for one language.
  const given = document.documentElement.dataset.language ?? '';
  const language = preferredLanguage([
    given,
    storedText(LANGUAGE_KEY) ?? '',
    ...navigator.languages,
  ]);
  const translator = await loadTranslator(language).catch(() => loadTranslator('en'));
  document.documentElement.lang = translator.language;
  useLanguage.setState({ translator, failed: translator.language !== language });
}

// As the script loads, so that the words are on their way while React starts.
if (typeof window !== 'undefined') start().catch(() => useLanguage.setState({ failed: true }));
