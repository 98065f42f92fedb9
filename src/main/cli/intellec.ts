#!/usr/bin/env node
// The `intellec` command: it names the subcommands and turns their failures into exit statuses.

import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { InputError } from '../formats/input-error';
import { asmCommand } from './asm';
import { debugCommand } from './debug';
import { BAD_INPUT, BAD_USAGE } from './exit-status';
import { kitCommand } from './kit';
import { openDesktop } from './open-desktop';
import { promCommand } from './prom';
import { runCommand } from './run';

/** Commander does not hand these down to commands that were built apart. */
function reportUsageErrors(command: Command): void {
  command.exitOverride().showHelpAfterError('(--help lists the options)');
  command.commands.forEach(reportUsageErrors);
}

const program = new Command('intellec')
  .description('The Intellec 8/MOD 80. With no command, it opens the desktop app.')
  .version(version)
  .allowExcessArguments()
  .addCommand(runCommand())
  .addCommand(debugCommand())
  .addCommand(asmCommand())
  .addCommand(promCommand())
  .addCommand(kitCommand())
  .action(async (_options: unknown, { args }: Command) => {
    if (args.length > 0) program.error(`error: unknown command '${args[0]}'`);
    await openDesktop();
  });
reportUsageErrors(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  else if (error instanceof InputError) {
    console.error(error.message);
    process.exitCode = BAD_INPUT;
  } else throw error;
});
