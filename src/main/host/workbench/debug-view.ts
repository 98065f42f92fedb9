// The debugger as the window shows it.

import type { DebuggerView, InspectionView } from '../../../preload/protocol';
import { TICKS_PER_SECOND } from '../../emulator/bench/scheduler';
import type { Processor } from '../../emulator/cpus/processor';
import type { Debugger } from '../../emulator/debug/debugger';
import { hexNumber } from '../../formats/hex-digits';
import type { Workbench } from './workbench';

const CODE_LINES = 24;
const MEMORY_BYTES = 128;

/** LOOP+3 (test.asm, line 7) */
function placeInWords({ target: { program } }: Debugger, address: number): string {
  const place = program.placeOf(address);
  return program.describe(address) + (place ? ` (${place.file}, line ${place.line})` : '');
}

function statusOf(debug: Debugger, workbench: Workbench): string {
  const { stop, processor, timeline } = debug;
  if (stop === null) {
    const why = processor.whyStopped;
    if (why !== null) return `Not running: ${why}.`;
    return timeline.present ? 'Running through what was recorded. Any new input takes over.' : 'Running.';
  }
  const here = placeInWords(debug, processor.pc);
  if (stop.reason === 'cannotRun') return `Stopped at ${here}: ${stop.why}.`;
  if (stop.reason === 'startOfHistory') return `Stopped at ${here}, where history begins.`;
  if (stop.reason !== 'watch') return `Stopped at ${here}.`;
  const named = workbench.debugPane.namedWatches.find(({ watch }) => watch.breakpoint === stop.watch)?.watch;
  if (named === undefined || stop.watch.on === 'reached') return `Stopped at ${here}.`;
  return `${named.text}, by ${placeInWords(debug, stop.address)}. Stopped just ${stop.address === processor.pc ? 'before' : 'after'} it.`;
}

export function debuggerView(debug: Debugger, workbench: Workbench): DebuggerView {
  const { bench } = debug;
  const { present } = debug.timeline;
  const namesLine = debug.stop !== null && debug.target.program.placeOf(debug.processor.pc) !== undefined;
  const caution =
    namesLine && workbench.follower.isOutOfStep ? ' The machine does not hold the source as it is now.' : '';
  return {
    machine: debug.machineName,
    isStopped: debug.stop !== null,
    isBusy: workbench.isBusy,
    secondsBack: present && (present.at - bench.now) / TICKS_PER_SECOND,
    status: workbench.isOpen ? statusOf(debug, workbench) + caution : '',
    watches: workbench.debugPane.namedWatches.map(({ id, watch }) => ({ id, text: watch.text })),
  };
}

function codeFrom(start: number, { processor, target: { program } }: Debugger): InspectionView['code'] {
  let address = start;
  return Array.from({ length: CODE_LINES }, () => {
    const line = { ...processor.disassemble(address, program.nameOf), label: program.nameOf(address) ?? '' };
    address = (address + line.bytes.length) % processor.codeSize;
    return line;
  });
}

function memoryFrom(start: number, processor: Processor): InspectionView['memory'] {
  const from = Math.min(start & ~7, processor.dataSize - MEMORY_BYTES);
  return {
    from,
    bits: processor.dataBits,
    values: Array.from({ length: MEMORY_BYTES }, (_, offset) => processor.peekData(from + offset)),
  };
}

function writerOf(debug: Debugger, workbench: Workbench): InspectionView['writer'] {
  const { writer } = workbench.debugPane;
  if (writer === null) return null;
  const { of, found } = writer;
  const name = debug.target.program.describe(of);
  if (found === null) return { text: `Nothing in the history wrote ${name}.`, at: null };
  const who = found.address === null ? 'You' : placeInWords(debug, found.address);
  return { text: `${who} wrote ${hexNumber(found.value)} to ${name}.`, at: found.at };
}

/** Null unless the workbench is open on a stopped machine. */
export function inspectionView(debug: Debugger, workbench: Workbench): InspectionView | null {
  if (debug.stop === null || !workbench.isOpen) return null;
  const { processor } = debug;
  const pane = workbench.debugPane;
  return {
    pc: processor.pc,
    place: workbench.follower.placeOf(processor.pc) ?? null,
    registers: processor.registers(),
    code: codeFrom(pane.codeFrom ?? processor.pc, debug),
    calls: [processor.pc, ...processor.stack.calls().map(({ caller }) => caller)].map((address) =>
      placeInWords(debug, address),
    ),
    memory: memoryFrom(pane.memoryFrom, processor),
    trace: pane.trace,
    writer: writerOf(debug, workbench),
  };
}
