// Turns a bench of format 1 into one of format 2, with every machine at version 1. Format 1 had one Intellec and four
// kits in fixed places, and all its times were the bench's own. Only what moves is checked here; the rest goes
// through as it is, to the schema of format 2.

import { z } from 'zod';

const BOARDS = ['sim4-01', 'sim4-02', 'at4004', 'busicom'] as const;
const BOARDS_WITH_LINE: readonly string[] = ['sim4-01', 'sim4-02'];
const INTELLEC_TIMERS = /^(teletypeUart|crtUart|fastReader|fastPunch|programmer)\./;
const KIT_TIMER = 'kit.tick';
/** They were the first chips of every bench. */
const MONITOR_CHIPS = [1, 2, 3, 4, 5, 6, 7, 8];

const line = z.object({ lastUsedAt: z.int() });
const terminal = z.looseObject({ keyboard: z.looseObject({ patienceStates: z.int() }) });
const place = z.looseObject({ in: z.string(), board: z.string().optional(), socket: z.int().optional() });

const format1 = z.object({
  factoryMonitor: z.string(),
  state: z.looseObject({
    bench: z.looseObject({
      scheduler: z.object({ now: z.int(), due: z.record(z.string(), z.int()) }),
      intellec: z.looseObject({
        stalledStates: z.int(),
        io: z.looseObject({ fastTape: z.looseObject({}) }),
        teletypeLine: line,
        crtLine: line,
      }),
      teletype: terminal,
      crt: terminal,
      kits: z.object({
        chosen: z.enum(BOARDS),
        isPowered: z.boolean(),
        teletypeLine: line.nullable(),
        clock: z.object({ startedAt: z.int() }),
        boards: z.record(z.enum(BOARDS), z.looseObject({})),
      }),
      chips: z.looseObject({ chips: z.array(z.looseObject({ place })) }),
    }),
  }),
});

/** Throws a ZodError. */
export function fromFormat1(json: unknown): unknown {
  const { factoryMonitor, state } = format1.parse(json);
  const { scheduler, intellec, kits, teletype, crt, chips, shelf } = state.bench;
  const { now } = scheduler;
  const timers = (isOwn: (name: string) => boolean): Record<string, number> =>
    Object.fromEntries(
      Object.entries(scheduler.due).flatMap(([name, due]) => (isOwn(name) ? [[name, due - now]] : [])),
    );
  const portOf = ({ lastUsedAt }: z.infer<typeof line>): object => ({ quietTicks: now - lastUsedAt });

  const { stalledStates, teletypeLine, crtLine, io, ...cards } = intellec;
  const { reader, punch, ...fastTape } = io.fastTape;
  const mod80 = {
    version: 1,
    clock: { age: now - stalledStates, timers: timers((name) => INTELLEC_TIMERS.test(name)) },
    state: {
      ...cards,
      io: { ...io, fastTape },
      teletypePort: portOf(teletypeLine),
      crtPort: portOf(crtLine),
    },
  };

  const boards = BOARDS.map((name) => {
    const isStarted = name === kits.chosen && kits.isPowered;
    const port = portOf((isStarted && kits.teletypeLine) || { lastUsedAt: now });
    const machine = {
      version: 1,
      // Its timer is booked, and whether it repeats itself found out, when any bench is opened.
      clock: { age: isStarted ? now - kits.clock.startedAt : 0, timers: {} },
      state: {
        board: kits.boards[name],
        runner: { isStarted, repeat: null, finder: { mark: null, looks: 0 } },
        ...(BOARDS_WITH_LINE.includes(name) && { port }),
      },
    };
    return [name, machine] as const;
  });

  const hasKitTheTeletype = kits.teletypeLine !== null && BOARDS_WITH_LINE.includes(kits.chosen);
  const bench = {
    now,
    timers: timers((name) => !INTELLEC_TIMERS.test(name) && name !== KIT_TIMER),
    machines: { mod80, ...Object.fromEntries(boards) },
    kit: kits.chosen,
    cables: { teletype: hasKitTheTeletype ? kits.chosen : 'mod80', crt: 'mod80' },
    teletype: terminalOf(teletype),
    crt: terminalOf(crt),
    fast: { reader, punch },
    chips: { ...chips, chips: chips.chips.map((chip) => ({ ...chip, place: placeOf(chip.place) })) },
    shelf,
  };
  return {
    factoryMonitors: { mod80: { digest: factoryMonitor, chips: MONITOR_CHIPS } },
    state: { ...state, bench },
  };
}

function terminalOf({
  keyboard: { patienceStates, ...keyboard },
  ...rest
}: z.infer<typeof terminal>): object {
  return { ...rest, keyboard: { ...keyboard, retryTicks: patienceStates } };
}

function placeOf({ in: kind, board, socket }: z.infer<typeof place>): object {
  if (kind === 'card' || kind === 'kit')
    return { in: 'socket', machine: kind === 'card' ? 'mod80' : board, socket };
  return kind === 'programmer' ? { in: kind, machine: 'mod80' } : { in: kind };
}
