// The commands that move the program, forwards and backwards.

import { InputError } from '../../../formats/input-error';
import type { Plan, Stop } from '../debugger';
import { type Goal, stepGoal } from '../goals';
import { parseTill, showWatch } from './events';
import { conditionOf } from './expression';
import { type Expression, parseAddress, parseExpression } from './expression-syntax';
import { setRegister } from './references';
import type { Scanner } from './scanner';
import type { CommandTable, Session, Work } from './session';

const STEP_KINDS = { IN: 'in', OVER: 'over', OUT: 'out' } as const;

export const RUN_COMMANDS: CommandTable = {
  GO: {
    help: [['GO [FROM address] [FOREVER | TILL events]', 'run, until just after an event or a halt']],
    parse(scanner) {
      const from = parseFrom(scanner);
      const till = scanner.accept('FOREVER', 'TILL') === 'TILL' ? parseTill(scanner) : undefined;
      return (session) => {
        const watches = till?.(session);
        return run(session, from, () => ({ till: watches }));
      };
    },
  },

  STEP: {
    help: [
      ['STEP [OVER | OUT] [LINE] [FROM address]', 'run one instruction, or one source line'],
      ['STEP ... [COUNT n] [TILL condition]', 'step n times, or until the condition is true'],
    ],
    parse(scanner) {
      const kind = STEP_KINDS[scanner.accept('OVER', 'OUT') ?? 'IN'];
      const byLine = scanner.accept('LINE') !== undefined;
      const from = parseFrom(scanner);
      const count = parseCount(scanner);
      const till = scanner.accept('TILL') && parseExpression(scanner);
      return function* (session) {
        let left = count ? session.count(count) : till ? Infinity : 1;
        const isMet = till && conditionOf(till, session.scope);
        if (left === 0) return;
        yield* run(session, from, () => {
          const { processor, program } = session.debug.target;
          const nextStep = (): Goal => stepGoal(kind, processor, byLine ? program : undefined);
          let step = nextStep();
          const goal: Goal = () => {
            const progress = step(processor);
            if (progress !== 'met' || --left === 0 || isMet?.(processor)) return progress;
            step = nextStep();
            return 'notYet';
          };
          return { goal };
        });
      };
    },
  },

  BACK: {
    help: [
      ['BACK [LINE] [COUNT n]', 'undo instructions, or source lines'],
      ['BACK [COUNT n] TILL events', 'go back to just before the last event, or the nth last'],
    ],
    parse(scanner) {
      const by = scanner.accept('LINE') ? 'line' : 'instruction';
      const count = parseCount(scanner);
      const till = by === 'instruction' && scanner.accept('TILL') ? parseTill(scanner) : undefined;
      return function* (session) {
        const { debug } = session;
        const times = count ? session.count(count) : 1;
        if (times === 0) return;
        yield* till ? debug.backTill(till(session), times) : debug.stepBack(by, times);
        report(session, 'WENT BACK');
      };
    },
  },
};

const parseFrom = (scanner: Scanner): Expression | undefined =>
  scanner.accept('FROM') && parseAddress(scanner);
const parseCount = (scanner: Scanner): Expression | undefined =>
  scanner.accept('COUNT') && parseExpression(scanner);

/** The stack stays where it is, unless there is no RAM there, as when the machine is first switched on. */
export function startAt(session: Session, address: number): void {
  const { machineName: machine, processor, timeline } = session.debug;
  if (processor.stack.isMissing) timeline.perform({ type: 'jump', machine, address });
  else setRegister(session, 'PC', address);
}

function* run(session: Session, from: Expression | undefined, planOf: () => Plan): Work {
  const { debug } = session;
  debug.pause();
  if (from !== undefined) startAt(session, session.value(from));
  // No time would pass, so a loop of these could not even reach a limit.
  const { whyStopped } = debug.processor;
  if (whyStopped !== null) throw new InputError(`the program cannot go on: ${whyStopped}`);
  debug.resume({ ...planOf(), endsAtHalt: true, isFreshStart: from !== undefined });
  try {
    while (debug.stop === null) yield;
  } finally {
    debug.pause();
  }
  report(session, 'EMULATION TERMINATED');
}

/** A loop is told only of a stop that it did not ask for. */
function report(session: Session, heading: string): void {
  const { stop, processor } = session.debug;
  if (stop === null || (session.loops > 0 && (stop.reason === 'watch' || stop.reason === 'stepped'))) return;
  session.print(`${heading}, PC=${session.showPlace(processor.pc)}${causeOf(stop)}`);
}

function causeOf(stop: Stop): string {
  if (stop.reason === 'watch') return `: ${showWatch(stop.watch)}`;
  if (stop.reason === 'cannotRun') return `: ${stop.why.toUpperCase()}`;
  return stop.reason === 'startOfHistory' ? ': HISTORY BEGINS HERE' : '';
}
