import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { VERSION_FILE, WORKER_FILE } from '@/components/offline/protocol';
import { english as t } from '@/project/english';
import { requireBuiltSite, SITE } from './built-site';
import { codeOf, print, Refusal } from './terminal';

/** A line for each file that this command wrote, so that it never replaces or removes another. */
const RECORD = '.treenail-site';

/** The paths below a folder, each after its own folder's. A symbolic link is not followed. */
const entriesIn = (root: string, folder = ''): [string, fs.Dirent][] =>
  fs.readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    return [[path, entry], ...(entry.isDirectory() ? entriesIn(root, path) : [])];
  });

function lineFor(root: string, path: string): string {
  const content = fs.readFileSync(join(root, path));
  return `${createHash('sha256').update(content).digest('hex')}  ${path}`;
}

/** The files that are as this command wrote them. */
function ownFiles(folder: string, present: Map<string, fs.Dirent>): string[] {
  if (present.size === 0) return [];
  if (!present.get(RECORD)?.isFile()) throw new Refusal(t.say('cli.site.occupied', { folder }));
  const lines = fs.readFileSync(join(folder, RECORD), 'utf8').split(/\r?\n/);
  const paths = new Set(lines.map((line) => line.replace(/^\w+ {2}/, '')));
  return [...paths].filter(
    (path) => present.get(path)?.isFile() && lines.includes(lineFor(folder, path)),
  );
}

/** A visitor must find what a page names, and the pages once a new version is announced. */
function turnOf(path: string): number {
  if ([VERSION_FILE, WORKER_FILE].includes(path)) return 2;
  return path.endsWith('.html') ? 1 : 0;
}

/** In one step, so that neither a visitor nor an interruption meets half a file. */
function put(file: string, content: string | Uint8Array): void {
  const draft = `${file}.${process.pid}.part`;
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(draft, content, { flag: 'wx' });
  fs.renameSync(draft, file);
}

function remove(folder: string, path: string): void {
  fs.rmSync(join(folder, path));
  const parent = dirname(join(folder, path));
  if (fs.readdirSync(parent).length === 0) fs.rmdirSync(parent);
}

function writeSite(folder: string): void {
  const present = new Map(fs.existsSync(folder) ? entriesIn(folder) : []);
  const own = ownFiles(folder, present);
  const entries = entriesIn(SITE);
  const obstacle = entries.find(([path, entry]) => {
    if (!present.has(path)) return false;
    return entry.isDirectory() ? !present.get(path)?.isDirectory() : !own.includes(path);
  });
  if (obstacle) throw new Refusal(t.say('cli.site.foreign', { file: join(folder, obstacle[0]) }));

  const files = entries
    .filter(([, entry]) => entry.isFile())
    .map(([path]) => path)
    .sort((one, other) => turnOf(one) - turnOf(other));
  const lines = files.map((path) => lineFor(SITE, path));
  const record = (all: string[]): void => put(join(folder, RECORD), `${all.join('\n')}\n`);

  // With both versions on record, a run that was interrupted can be repeated.
  record([...own.map((path) => lineFor(folder, path)), ...lines]);
  for (const path of files) put(join(folder, path), fs.readFileSync(join(SITE, path)));
  for (const path of own.filter((each) => !files.includes(each))) remove(folder, path);
  record(lines);
}

export function site(folder: string): void {
  requireBuiltSite();
  if (folder === '') throw new Refusal(t.say('cli.site.unnamed'));
  try {
    writeSite(folder);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (codeOf(error) === 'ENOTDIR') throw new Refusal(t.say('cli.site.notFolder', { folder }));
    throw new Refusal(t.say('cli.site.cannotWrite', { folder, cause: codeOf(error) }));
  }
  print([t.say('cli.site.written', { folder })]);
}
