import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { outlineOf } from '@/cli/threads/outline';
import { digestsFrom, sharedCount } from '@/cli/threads/share';
import { CONNECTIONS } from '@/project/all';
import { EVERY_TYPE } from '../support/joints';
import { barn, notchWith } from '../support/samples';
import { bundledCommand } from './command';

const { run, file, folder } = bundledCommand();

const example = (type) => CONNECTIONS[type].example;

const outcome = (...args: string[]) => {
  const { status, stdout, stderr } = run('check', ...args);
  return { status, stdout, stderr };
};

/** Long enough for a second thread. */
const large = (changes: object) => file('large.json', JSON.stringify(barn(changes)).padEnd(1.1e6));

/** After `--`, the command is no plain one. */
const inOneThread = (path: string) => outcome('--', path);

const atNode = (joint, node: number) => ({ ...joint, name: '', nodes: [String(node)] });
const MIXED = Array.from({ length: 30 }, () => EVERY_TYPE.map((type) => example(type)))
  .flat()
  .map(atNode);

describe('a large file', () => {
  it('is summed up as one thread would', () => {
    const path = large({
      joints: MIXED,
      tableNodes: ['0', '329', 'spare'],
      governingRowsOnly: true,
    });
    const shared = outcome(path);
    expect(shared).toEqual(inOneThread(path));
    expect(shared.stdout.match(/^Joint \d+/gm)).toEqual(MIXED.map((_, at) => `Joint ${at + 1}`));
    expect(shared.stdout).toContain('spare');
  });

  // The helper starts from the last type by name, and the command from the first.
  it.each(['akr', 'wkr'])('fails with one overloaded %s among hundreds', (type) => {
    const overloaded = { ...example(type), loads: [{ duration: 'short', F1: 900 }] };
    const { status, stdout } = outcome(
      large({ joints: [...Array(400).fill(notchWith()), overloaded] }),
    );
    expect(status).toBe(1);
    expect(stdout).toContain('Joints that pass: 400 of 401');
  });

  it.each(['akr', 'wkr'])('is refused for one invalid %s, with nothing printed', (type) => {
    const path = large({ joints: [...MIXED, { ...example(type), serviceClass: 4 }] });
    const refusal = outcome(path);
    expect(refusal).toMatchObject({ status: 2, stdout: '' });
    expect(refusal.stderr).toContain(`joints.${MIXED.length}.serviceClass`);
  });

  it.each([
    ['a comma too many in a joint', (text) => text.replace('"loads":[', '"loads":[,')],
    ['a comma too few between joints', (text) => text.replace('},{"type"', '} {"type"')],
    ['a key twice in a joint', (text) => text.replace('"loads":[', '"loads":[],"loads":[')],
    ['a number among the joints', (text) => text.replace('"joints":[', '"joints":[1,')],
    ['a list among the joints', (text) => text.replace('"joints":[', '"joints":[[],')],
    ['no end', (text) => text.slice(0, -2)],
  ])('is refused for %s as one thread would', (_, damage) => {
    const text = JSON.stringify(barn({ joints: MIXED.slice(0, 3) }));
    const path = file('damaged.json', damage(text).padEnd(1.1e6));
    const refusal = outcome(path);
    expect(refusal).toMatchObject({ status: 2, stdout: '' });
    expect(refusal).toEqual(inOneThread(path));
  });

  it('takes brackets in a text for text', () => {
    const text = '"joints":[{"type":"wkr"}]}] \\';
    const path = large({ title: text, joints: [{ ...example('akr'), name: text }] });
    expect(outcome(path)).toEqual({ ...inOneThread(path), status: 0 });
  });

  it('exits 1 for an incomplete joint only when strict', () => {
    const path = large({ joints: [notchWith({ verify: { bearing: false } })] });
    expect([outcome(path).status, outcome(path, '--strict').status]).toEqual([0, 1]);
  });
});

describe('two threads', () => {
  it('take the joints by type from either end, and stop where they meet', () => {
    const project = barn({ joints: ['wkr', 'akr', 'notch', 'akr'].map((type) => example(type)) });
    const outline = outlineOf(Buffer.from(JSON.stringify(project)));
    const takenFrom = (end, byTheOther: number) =>
      digestsFrom(end, outline, sharedCount().fill(byTheOther)).map(({ index }) => index);
    expect(takenFrom('first', 1)).toEqual([1, 3, 2]);
    expect(takenFrom('last', 3)).toEqual([0]);
  });
});

describe('the command’s bytecode', () => {
  it('changes nothing by being unfit or missing', () => {
    const path = file('small.json', barn());
    const usual = outcome(path);
    const bytecode = join(folder, 'dist', 'command-program.bytecode');
    writeFileSync(bytecode, Buffer.alloc(4096, 7));
    expect(outcome(path)).toEqual(usual);
    rmSync(bytecode);
    expect(outcome(path)).toEqual(usual);
    expect(usual.stdout).toContain('Joints that pass: 1 of 1');
  });
});
