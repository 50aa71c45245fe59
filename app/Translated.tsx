import type { ReactElement, ReactNode } from 'react';
import { LanguageGate } from '@/components/LanguageGate';
import { VersionNotice } from '@/components/offline/VersionNotice';
import { english } from '@/project/english';

interface Props {
  /** What the HTML holds. */
  opening?: ReactNode;
  children: ReactNode;
}

/** A page, once its words are there. */
export function Translated({ opening, children }: Props): ReactElement {
  return (
    <LanguageGate
      title={english.say('editor.brand')}
      failure={english.say('language.failed')}
      opening={opening}
    >
      {children}
      <VersionNotice />
    </LanguageGate>
  );
}
