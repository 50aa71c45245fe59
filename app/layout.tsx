import '@fontsource-variable/inter';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { LanguageGate } from '@/components/LanguageGate';
import { VersionNotice } from '@/components/offline/VersionNotice';
import { THEME_SCRIPT } from '@/components/themeScript';
import { english } from '@/project/english';
import './globals.css';

// The gate renders the title. One given here would be hydrated over the translated one.
export const metadata: Metadata = {
  description: english.say('editor.description'),
};

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang={english.language} suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <LanguageGate title={english.say('editor.brand')} failure={english.say('language.failed')}>
          {children}
          <VersionNotice />
        </LanguageGate>
        <noscript>{english.say('editor.needsScript')}</noscript>
      </body>
    </html>
  );
}
