import { setFlagsFromString } from 'node:v8';
import { helperFor } from './threads/helper';

// A command is over within seconds. V8 is to optimise only the busiest code, and to be quick about it.
setFlagsFromString('--interrupt-budget=1000000');
setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
// Most of what a joint makes is dropped with it. V8 would guess otherwise from the first few.
setFlagsFromString('--no-allocation-site-pretenuring');

const args = process.argv.slice(2);
// Before the commands are loaded, since the helper takes as long to load its own code.
const helper = helperFor(args);
const { runCommand } = await import('./program');
await runCommand(args, helper);
await helper?.thread.terminate();
