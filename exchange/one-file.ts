import * as z from 'zod';
import type { Language } from '@/locales/language';
import type { Translator } from '@/locales/translator';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import type { Project } from '@/project/project';
import { decodeLink, encodeLink } from './link';

/** The program within the file, as scripts/bundle-one-file.js makes it. */
export const viewerSchema = z.object({ script: z.string(), style: z.string() });
export type Viewer = z.output<typeof viewerSchema>;

export const CONTENT_ID = 'treenail-content';
export const ROOT_ID = 'treenail-root';

export const contentSchema = z.object({
  /** The project, packed and checked as in a link. */
  payload: z.string(),
  made: z.iso.datetime(),
  /** The sender's hosted Treenail, for the report's QR codes. */
  address: z.string().optional(),
});

/** With this the browser itself holds that nothing is requested. zod compiles with `eval`. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  'worker-src blob:',
  'img-src data: blob:',
  'font-src data:',
].join('; ');

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

interface Making {
  viewer: Viewer;
  made: Date;
  /** For the words that are shown where no script runs. */
  t: Translator;
  /** The language that it opens in, in place of the reader's. */
  language?: Language;
  address?: string;
}

/** The whole project as one page, or a refusal where that would not open. */
export function oneFile(project: Project, making: Making): Parsed<string> {
  const { viewer, made, t, language, address } = making;
  const payload = encodeLink(project);
  if (!decodeLink(payload).ok) return refused(message('sharing.file.tooLarge'));
  const content: z.input<typeof contentSchema> = { payload, made: made.toISOString(), address };
  const title = escaped(project.title || t.say('editor.untitled'));
  const page = `<!doctype html>
<html lang="${t.language}"${language ? ` data-language="${language}"` : ''}>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${viewer.style}</style>
</head>
<body>
<div id="${ROOT_ID}"><main class="without-script"><h1>${title}</h1><p>${escaped(t.say('oneFile.needsBrowser'))}</p></main></div>
<script type="application/json" id="${CONTENT_ID}">${JSON.stringify(content).replaceAll('<', '\\u003c')}</script>
<script>${viewer.script}</script>
</body>
</html>
`;
  return { ok: true, value: page };
}
