import '@fontsource-variable/inter';
import './globals.css';
import type { Metadata } from 'next';
import type { ReactElement, ReactNode } from 'react';
import { THEME_SCRIPT } from '@/components/themeScript';
import { english } from '@/project/english';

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
        <noscript>{english.say('editor.needsScript')}</noscript>
        {children}
      </body>
    </html>
  );
}
