import { Command, CommanderError, Option } from 'commander';
import { ENGINE_VERSION } from '@/exchange/version';
import { LANGUAGES } from '@/locales/language';
import { english as t } from '@/project/english';
import { DEFAULT_PORT, parsePort } from './address';
import { check } from './check';
import { exportTo, EXTENSION_LIST } from './export';
import { link, parseBase } from './link';
import { loadOptions, REPEATABLE_LOAD_FLAGS } from './load-flags';
import { parseLocks, parseUtilisation, suggest } from './suggest';
import { printError, Refusal } from './terminal';

/** The flags that add to a list each time they are given. */
const REPEATABLE = [...REPEATABLE_LOAD_FLAGS, 'lock'];

const TAKE_LOADS = ['check', 'suggest', 'link', 'export'];

const program = new Command('treenail')
  .description(t.say('cli.about'))
  .version(ENGINE_VERSION)
  .configureOutput({ writeErr: (text) => printError(text.trimEnd().split('\n')) })
  // `process.exit` would cut off output that is still on its way into a pipe.
  .exitOverride();

program
  .command('serve')
  .description(t.say('cli.serve'))
  .option('--port <number>', t.say('cli.serve.port'), parsePort, DEFAULT_PORT)
  .action(async (options: { port: number }) => (await import('./serve')).serve(options));

program
  .command('check')
  .description(t.say('cli.check'))
  .argument('<file-or-link>', t.say('cli.source'))
  .option('--json', t.say('cli.check.json'))
  .addOption(new Option('--anchor-forces', t.say('cli.check.anchorForces')).conflicts('json'))
  .option('--strict', t.say('cli.check.strict'))
  .option('--joint <name>', t.say('cli.check.joint'))
  .action(check);

program
  .command('suggest')
  .description(t.say('cli.suggest'))
  .argument('<file-or-link>', t.say('cli.source'))
  .option('--json', t.say('cli.suggest.json'))
  .option('--joint <name>', t.say('cli.suggest.joint'))
  .option('--lock <path,…>', t.say('cli.suggest.lock'), parseLocks)
  .option('--any-type', t.say('cli.suggest.anyType'))
  .option('--max-utilisation <ratio>', t.say('cli.suggest.maxUtilisation'), parseUtilisation)
  .action(suggest);

program
  .command('link')
  .description(t.say('cli.link'))
  .argument('<file-or-link>', t.say('cli.source'))
  .option('--base <url>', t.say('cli.link.base'), parseBase)
  .option('--joint <name>', t.say('cli.link.joint'))
  .action(link);

program
  .command('export')
  .description(t.say('cli.export'))
  .argument('<file-or-link>', t.say('cli.source'))
  .argument('<out>', t.say('cli.export.out', { extensions: EXTENSION_LIST }))
  .option('--joint <name>', t.say('cli.export.joint'))
  .addOption(new Option('--lang <code>', t.say('cli.export.lang')).choices(LANGUAGES))
  .action(exportTo);

program
  .command('site')
  .description(t.say('cli.site'))
  .argument('<folder>', t.say('cli.site.folder'))
  .action(async (folder: string) => (await import('./site')).site(folder));

for (const command of program.commands.filter((one) => TAKE_LOADS.includes(one.name()))) {
  for (const option of loadOptions()) command.addOption(option);
}

/** Commander keeps the last value, so the first of two load tables would go unchecked. */
function refuseRepeats(command: Command): void {
  const given = new Set<string>();
  for (const flag of command.options.map((option) => option.name())) {
    command.on(`option:${flag}`, () => {
      if (given.has(flag)) throw new Refusal(t.say('cli.repeated', { flag }));
      if (!REPEATABLE.includes(flag)) given.add(flag);
    });
  }
}
program.commands.forEach(refuseRepeats);

/** Commander's own default command would take a misspelt command for an argument of `serve`. */
const withDefaultCommand = (args: string[]): string[] =>
  args[0] === undefined || args[0].startsWith('--port') ? ['serve', ...args] : args;

/** False where the arguments are wrong, which it has then said. */
export async function obey(args: string[]): Promise<boolean> {
  try {
    await program.parseAsync(withDefaultCommand(args), { from: 'user' });
    return true;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0;
    throw error;
  }
}
