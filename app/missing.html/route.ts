import { LANGUAGES } from '@/locales/language';
import { loadTranslator } from '@/project/words';

export const dynamic = 'force-static';

/** Becomes 404.html. A host shows that at any address, so it can name no other file. */
export async function GET(): Promise<Response> {
  const translators = await Promise.all(LANGUAGES.map(loadTranslator));
  const lines = translators.map((t) => `<p lang="${t.language}">${t.say('site.missing')}</p>`);
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Treenail</title>
<style>main { max-width: 34em; margin: 16vh auto; padding: 0 20px; font: 16px/1.5 system-ui }</style>
</head>
<body><main><h1>Treenail</h1>${lines.join('')}</main></body>
</html>
`;
  return new Response(page, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
