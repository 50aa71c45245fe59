import { ok } from 'node:assert';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { writeProjectFile } from '@/exchange/project-file';
import { FORMAT } from '@/project/project';
import type { Figure } from './figure';
import { manyJoints } from './joints';
import { race } from './timing';

const COMMAND = '.bench/cli/treenail.js';
const FILE = '.bench/500-joints.json';
const ONLY_PARSE = "JSON.parse(require('node:fs').readFileSync(process.argv[1], 'utf8'))";

/** A whole process, whose output is read to its end. Exit code 1 is a verdict. */
const node =
  (...args: string[]) =>
  (): void => {
    const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
    ok((status === 0 || status === 1) && stderr.length === 0, String(stderr));
  };

export function measureChecking(): Figure[] {
  execFileSync(process.execPath, ['scripts/bundle-cli.js', COMMAND]);
  const joints = manyJoints(500, 100);
  writeFileSync(FILE, writeProjectFile({ format: FORMAT, title: '', annex: 'EN', joints }));
  const parse = node('--eval', ONLY_PARSE, FILE);
  return [
    {
      what: 'check 500 joints of 100 rows',
      unit: 'ms',
      ...race(node(COMMAND, 'check', FILE), parse, 9),
      most: 10,
    },
    {
      what: 'the same with --json',
      unit: 'ms',
      ...race(node(COMMAND, 'check', FILE, '--json'), parse, 3),
    },
  ];
}
