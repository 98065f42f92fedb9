// What the scope costs, closed and open, on its worst case: an 8080 that does nothing but count on a port.

import { serialize } from 'node:v8';
import { assemble } from '../../src/main/assembler/assemble';
import { Bench } from '../../src/main/emulator/bench/bench';
import { ticksOfMs } from '../../src/main/emulator/bench/scheduler';
import { Debugger } from '../../src/main/emulator/debug/debugger';
import { Scope } from '../../src/main/host/scope/scope';
import { COMPUTER } from '../../src/preload/protocol';
import { median, report } from './measure';

const COUNTER = ' ORG 100H\nGO: OUT 0FFH\n INR A\n INX B\n JMP GO\n';
const FRAME_TICKS = ticksOfMs(1000 / 60);
const [FRAMES, ROUNDS, COLUMNS] = [120, 101, 1_000];

interface Scoped {
  readonly debug: Debugger;
  readonly scope: Scope;
}

function counting(): Scoped {
  const debug = new Debugger(new Bench());
  const { image } = assemble({ name: 'counter', text: COUNTER }, { cpu: '8080' });
  debug.timeline.perform({ type: 'setPower', machine: COMPUTER, on: true });
  debug.timeline.perform({ type: 'loadImage', machine: COMPUTER, name: 'counter', image });
  debug.timeline.perform({ type: 'jump', machine: COMPUTER, address: 0x100 });
  const control = { bench: debug.bench, debug, interruptDebugging: (): void => {} };
  const noWorkbench = { debugPane: { switchTo: (): void => {} }, followMachine: (): void => {} };
  return { debug, scope: new Scope(control, noWorkbench) };
}

/** With `hasScope` false, the scope is not so much as asked. */
function msPerFrame({ debug, scope }: Scoped, hasScope: boolean): number {
  const startMs = performance.now();
  for (let frame = 0; frame < FRAMES; frame++) {
    debug.runFor(FRAME_TICKS);
    if (!hasScope) continue;
    scope.update();
    void scope.view;
  }
  return (performance.now() - startMs) / FRAMES;
}

export function scopeCost(): void {
  const live = counting();
  live.scope.show(COMPUTER, COLUMNS);
  const openMs = median(Array.from({ length: 5 }, () => msPerFrame(live, true)));
  const behindMs = (live.debug.bench.now - (live.scope.view?.picture.to ?? 0)) / ticksOfMs(1);
  const bytes = serialize(live.scope.view).length;
  const held = (): number => (
    gc?.(),
    gc?.(),
    process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers
  );
  const heldOpen = held();
  live.scope.close();
  const megabytes = (heldOpen - held()) / 2 ** 20;

  // The order changes, so that neither always meets the checkpoint.
  const rounds = Array.from({ length: ROUNDS }, (_, round) =>
    round % 4 < 2
      ? [msPerFrame(live, false), msPerFrame(live, true)]
      : [msPerFrame(live, true), msPerFrame(live, false)].reverse(),
  );
  const ratio = median(rounds.map(([without, closed]) => without / closed));
  report(
    'Scope closed again, a port counting flat out',
    `${ratio.toFixed(3)} of the speed without it`,
    'at least 0.97',
    ratio >= 0.97,
  );
  const closedMs = median(rounds.map(([, closed]) => closed));
  report(
    'A frame at 2 MHz, scope closed and open',
    `${closedMs.toFixed(2)} ms and ${openMs.toFixed(2)} ms`,
    'under 16 ms',
    openMs < 16,
  );
  report(
    'Scope open and full',
    `${megabytes.toFixed(0)} MB held, ${(bytes / 1024).toFixed(0)} KB a frame, ${behindMs.toFixed(0)} ms behind`,
  );
}
