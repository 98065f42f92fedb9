// What follows TILL: the events that stop a run, and the two break registers that can hold them.

import { InputError } from '../../../formats/input-error';
import type { Processor } from '../../cpus/processor';
import type { Watch } from '../watch';
import { conditionOf } from './expression';
import { parseExpression } from './expression-syntax';
import { showAddress } from './numbers';
import { parseRange, rangeOf } from './ranges';
import type { Scanner } from './scanner';
import type { CommandSyntax, CommandTable, Session } from './session';
import { dataSpaceOf, type Space, spaceOf } from './spaces';

/** READ comes before REACHED, so that REA is the manual's word. */
const EVENTS = ['EXECUTED', 'READ', 'WRITTEN', 'INPUT', 'OUTPUT', 'REACHED'] as const;

type Events = (session: Session) => readonly Watch[];

export const BREAK_COMMANDS: CommandTable = { BR0: breakRegister('BR0'), BR1: breakRegister('BR1') };

export function parseTill(scanner: Scanner): Events {
  const alternatives = scanner.list(() => parseEvent(scanner), 'OR');
  return (session) => alternatives.flatMap((events) => events(session));
}

export function showWatch({ low, high, on }: Watch): string {
  return `${showAddress(low)}${high === low ? '' : ` TO ${showAddress(high)}`} ${on.toUpperCase()}`;
}

function parseEvent(scanner: Scanner): Events {
  const register = scanner.accept(...Object.keys(BREAK_COMMANDS));
  if (register !== undefined) return (session) => eventsIn(session, register);
  scanner.accept('LOCATION', 'PORT');
  const range = parseRange(scanner);
  const on = scanner.expect(...EVENTS).toLowerCase() as Watch['on'];
  const when = scanner.accept('WHEN') && parseExpression(scanner, 'conjunction');
  return (session) => [
    {
      on,
      ...rangeOf(range, spaceWatched(on, session.processor), session),
      condition: when && conditionOf(when, session.scope),
    },
  ];
}

function spaceWatched(on: Watch['on'], processor: Processor): Space {
  if (on === 'read' || on === 'written') return dataSpaceOf(processor);
  return spaceOf(on === 'input' || on === 'output' ? 'PORT' : 'BYTE', processor);
}

function eventsIn({ breakRegisters }: Session, register: string): readonly Watch[] {
  const watches = breakRegisters.get(register);
  if (watches === undefined) throw new InputError(`${register} has not been set`);
  return watches;
}

function breakRegister(name: string): CommandSyntax {
  return {
    help: [[`${name} [= events]`, `show or set the events that TILL ${name} waits for`]],
    parse(scanner) {
      if (!scanner.accept('='))
        return (session) => session.print(`${name}=${eventsIn(session, name).map(showWatch).join(' OR ')}`);
      const events = parseTill(scanner);
      return (session) => void session.breakRegisters.set(name, [...new Set(events(session))]);
    },
  };
}
