// `intellec debug`: a script of console commands, run against the Intellec.

import { Command } from 'commander';
import { fileError } from '../formats/input-error';
import { readSource } from '../host/assemble-file';
import { ScriptRunner } from './debug/script-runner';
import { printStats, type RunOptions, setUp, withRunOptions } from './run';
import { superviseRun } from './teletype/stdio';

export function debugCommand(): Command {
  return withRunOptions(new Command('debug'), 'max')
    .description('run a debugger script against the Intellec; a false ASSERT gives status 1')
    .argument('<script>', 'commands for the console; one of them, HELP, lists the rest')
    .action(debug);
}

async function debug(path: string, options: RunOptions): Promise<void> {
  const machine = await setUp(options);
  const script = readSource(path);
  // A test that has lost its checks must not pass.
  if (script.text.trim() === '') throw fileError(path, 'the file is empty');
  const runner = new ScriptRunner(machine, options.speed !== 'real');
  process.exitCode = await superviseRun(runner, () => runner.run(script));
  if (options.stats) printStats(machine.bench);
}
