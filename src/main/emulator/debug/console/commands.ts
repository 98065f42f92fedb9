// Every command that is a single line, and HELP.

import { InputError } from '../../../formats/input-error';
import { BREAK_COMMANDS } from './events';
import { INSPECT_COMMANDS } from './inspect-commands';
import { parseReference } from './references';
import { RUN_COMMANDS } from './run-commands';
import { type Scanner, spells } from './scanner';
import type { CommandBody, CommandSyntax, CommandTable } from './session';
import { SETTING_COMMANDS } from './setting-commands';
import { VALUE_COMMANDS } from './value-commands';

const COMMANDS: CommandTable = {
  ...RUN_COMMANDS,
  ...BREAK_COMMANDS,
  ...INSPECT_COMMANDS,
  ...VALUE_COMMANDS,
  ...SETTING_COMMANDS,
  HELP: {
    help: [['HELP [word]', 'list the commands, or those with that word']],
    parse(scanner) {
      const word = scanner.isAtEnd ? undefined : scanner.expectToken('word', 'a keyword');
      return (session) => session.printAll(help(word));
    },
  },
};
const KEYWORDS = Object.keys(COMMANDS);

const OTHER_HELP: CommandSyntax['help'] = [
  ['BYTE | WORD | PORT range [= value, ...]', 'show or set memory or ports'],
  ['CHARACTER range [= value, ...]', "show or set a 4004's RAM"],
  ['register [= value] | .name [= value]', 'show or set it'],
  ['REPEAT | COUNT n ... END', 'loop'],
  ['WHILE condition | UNTIL condition', 'leave the loop here, when it is false or when it is true'],
  ['IF c ... [ORIF c ...] [ELSE ...] END', 'choose'],
  [':name [argument, ...]', 'call a macro'],
  ['INCLUDE file', 'run the commands in it'],
  ['EXIT', 'end the script here'],
  ['range: a | a TO b | a LENGTH n', 'numbers are hexadecimal, but after COUNT and PRINT'],
  ['events: range EXECUTED | REACHED', 'just after an instruction there, or just before'],
  ['events: range READ | WRITTEN | INPUT | OUTPUT', 'of memory, or of ports'],
  ['events: event [WHEN condition] [OR ...]', 'only if the condition is true; any of several'],
];

export function parseCommand(scanner: Scanner): CommandBody {
  const keyword = scanner.accept(...KEYWORDS);
  return keyword === undefined ? parseReference(scanner) : COMMANDS[keyword].parse(scanner);
}

function help(word: string | undefined): string[] {
  const entries = [...Object.values(COMMANDS).flatMap((command) => command.help), ...OTHER_HELP].filter(
    ([form]) => word === undefined || form.split(/\W+/).some((each) => spells(word, each.toUpperCase())),
  );
  if (entries.length === 0) throw new InputError(`no command has the word ${word}`);
  const width = Math.max(...entries.map(([form]) => form.length));
  return entries.map(([form, meaning]) => `${form.padEnd(width)}  ${meaning}`);
}
