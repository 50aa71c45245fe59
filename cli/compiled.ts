import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import type * as Program from './program';

/* The program lies beside the command as one script, with the bytecode that V8 made of it in the build. */

const SCRIPT = 'command-program.cjs';
const BYTECODE = 'command-program.bytecode';

// A command is over within seconds. V8 is to optimise only the busiest code, and to be quick about it.
setFlagsFromString('--interrupt-budget=600000');
setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
// Most of what a joint makes is dropped with it. V8 would guess otherwise from the first few.
setFlagsFromString('--no-allocation-site-pretenuring');
// Both cores are busy anyway, and the collector's threads would only wait for each other.
setFlagsFromString('--no-parallel-scavenge');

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
