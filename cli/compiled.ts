import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import type * as Program from './program';

/* The program lies beside the command as one script, with the bytecode that V8 made of it in the build. */

const SCRIPT = 'command-program.cjs';
const BYTECODE = 'command-program.bytecode';

type Wrapped = (require: NodeJS.Require, address: string) => typeof Program;

/** V8 passes over bytecode that another version of it has made. */
export function loadProgram(beside: URL): { program: typeof Program; script: Script } {
  const [source, bytecode] = [new URL(SCRIPT, beside), new URL(BYTECODE, beside)];
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: source.href,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const wrapped = script.runInThisContext() as Wrapped;
  return { program: wrapped(createRequire(source), source.href), script };
}

/** V8 compiles a function when it is first called, so the program is put through its paces first. */
export function writeBytecode(beside: URL): void {
  const { program, script } = loadProgram(beside);
  program.rehearse();
  writeFileSync(new URL(BYTECODE, beside), script.createCachedData());
}
