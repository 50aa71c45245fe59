'use client';

import type { ReactNode } from 'react';
import { useLanguage } from './translator';

interface LanguageGateProps {
  /** That of the page until its words are there. */
  title: string;
  /** Shown when no language at all can be loaded. */
  failure: string;
  /** Shown until then. It has no words to translate. */
  opening?: ReactNode;
  children: ReactNode;
}

/** Holds the page back until its words are there, so that no other language flashes by. */
export function LanguageGate({ title, failure, opening, children }: LanguageGateProps): ReactNode {
  const { translator, failed } = useLanguage();
  return (
    <>
      <title>{translator?.say('editor.title') ?? title}</title>
      {translator ? children : failed ? <p role="alert">{failure}</p> : opening}
    </>
  );
}
