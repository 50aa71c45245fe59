import { setFlagsFromString } from 'node:v8';

/** For the whole process. V8 then refuses all bytecode, so every thread must have loaded its own. */
export function tuneForShortRun(): void {
  // A command is over within seconds. V8 is to optimise only the busiest code, and to be quick about it.
  setFlagsFromString('--interrupt-budget=600000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  // Most of what a joint makes is dropped with it. V8 would guess otherwise from the first few.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Both cores are busy anyway, and the collector's threads would only wait for each other.
  setFlagsFromString('--no-parallel-scavenge');
}
