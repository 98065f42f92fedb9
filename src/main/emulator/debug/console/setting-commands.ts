// The commands that look after the console's radixes, symbols and macros, and load a program.

import { InputError } from '../../../formats/input-error';
import { parseAddress, parseExpression } from './expression-syntax';
import { macroNamed, parseMacroName } from './macros';
import { RADIXES } from './numbers';
import { startAt } from './run-commands';
import type { Scanner } from './scanner';
import type { CommandBody, CommandSyntax, CommandTable, Session } from './session';

export const SETTING_COMMANDS: CommandTable = {
  SUFFIX: radixSetting('suffix', 'of numbers that are typed without one'),
  BASE: radixSetting('base', 'in which values are shown'),

  DEFINE: {
    help: [
      ['DEFINE .name = value', 'make a symbol'],
      ['DEFINE MACRO name ... EM', 'make a macro, with %0 to %9 for its arguments'],
    ],
    parse(scanner) {
      const name = parseSymbolName(scanner);
      scanner.expect('=');
      const value = parseExpression(scanner);
      return (session) => {
        if (session.symbols.has(name))
          throw new InputError(`.${name} is defined already; .${name} = changes it`);
        session.symbols.set(name, session.value(value));
      };
    },
  },

  SYMBOL: {
    help: [['SYMBOL', "list the program's symbols and yours"]],
    parse: () => (session) => {
      const all = [...new Map([...session.debug.target.program.symbols, ...session.symbols])];
      return session.printAll(all.map(([name, value]) => `.${name}=${session.show(value & 0xffff, 16)}`));
    },
  },

  MACRO: {
    help: [['MACRO [name, ...]', 'show macros as they were defined']],
    parse(scanner) {
      const names = parseMacroNames(scanner);
      return function* (session) {
        for (const name of names(session)) {
          const body = macroNamed(session, name).map(({ text }) => text);
          yield* session.printAll([`DEFINE MACRO ${name}`, ...body, 'EM']);
        }
      };
    },
  },

  DIRECTORY: {
    help: [['DIRECTORY MACRO', "list the macros' names"]],
    parse(scanner) {
      scanner.accept('MACRO');
      return (session) => session.printAll(session.macros.keys());
    },
  },

  REMOVE: {
    help: [
      ['REMOVE .name, ... | REMOVE SYMBOL', 'forget those symbols, or all of yours'],
      ['REMOVE MACRO [name, ...]', 'forget those macros, or all'],
    ],
    parse(scanner) {
      if (scanner.accept('SYMBOL')) return ({ symbols }) => symbols.clear();
      if (!scanner.accept('MACRO')) return parseSymbolRemoval(scanner);
      const names = parseMacroNames(scanner);
      return (session) => names(session).forEach((name) => session.macros.delete(name));
    },
  },

  LOAD: {
    help: [['LOAD file [AT address]', 'load an image, or a source with its symbols']],
    parse(scanner) {
      const path = parseFileName(scanner);
      const at = scanner.accept('AT') && parseAddress(scanner);
      return (session, line) => {
        const { bench, machineName: machine, timeline } = session.debug;
        const program = session.host.readProgram(path, line.file, machine, at && session.value(at));
        const { name, image, warnings = [] } = program;
        for (const warning of warnings) session.warn(warning);
        timeline.perform({ type: 'loadImage', machine, name, image });
        session.learnSymbols(program);
        if (bench.machine(machine).jump && image.start !== undefined) startAt(session, image.start);
      };
    },
  },
};

export function parseFileName(scanner: Scanner): string {
  return (scanner.takeQuoted() ?? scanner.takeText(/[^\s;]+/y)) || scanner.missing("a file's name");
}

function radixSetting(setting: 'suffix' | 'base', meaning: string): CommandSyntax {
  const keyword = setting.toUpperCase();
  return {
    help: [[`${keyword} [= Y | Q | T | H]`, `show or set the radix ${meaning}`]],
    parse(scanner) {
      if (!scanner.accept('=')) return (session) => session.print(`${keyword}=${session[setting]}`);
      const radix = scanner.accept('O') ? 'Q' : scanner.expect(...RADIXES);
      return (session) => void (session[setting] = radix);
    },
  };
}

function parseSymbolName(scanner: Scanner): string {
  return scanner.expectToken('symbol', 'MACRO, or a symbol with its dot').slice(1);
}

function parseSymbolRemoval(scanner: Scanner): CommandBody {
  const names = scanner.list(() => parseSymbolName(scanner));
  return ({ symbols }) => {
    const unknown = names.find((name) => !symbols.has(name));
    if (unknown !== undefined) throw new InputError(`.${unknown} was not made by DEFINE`);
    names.forEach((name) => symbols.delete(name));
  };
}

/** No names mean every macro. */
function parseMacroNames(scanner: Scanner): (session: Session) => string[] {
  if (scanner.isAtEnd) return ({ macros }) => [...macros.keys()];
  const names = scanner.list(() => parseMacroName(scanner));
  return (session) => {
    for (const name of names) macroNamed(session, name);
    return names;
  };
}
