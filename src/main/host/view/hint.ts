// A quiet word on why the machine seems dead.

import { MONITOR_ADDRESS } from '../../emulator/chassis/memory';
import { hexWord } from '../../formats/hex-digits';
import type { LiveBench } from '../live-bench';
import { lacksMonitor } from '../monitor-chips';

/** The first cause that the user would have to put right, or null if all is well. */
export function hintFor({ bench, debug, guide }: LiveBench): string | null {
  const { intellec, teletype, kits } = bench;
  const { switches } = intellec.panel;
  const { mode, readerLever } = teletype.controls;
  if (debug.stop !== null) return 'The debugger has stopped the whole bench. F5 continues.';
  if (mode === 'OFF') return 'The teletype is off. Turn its knob to LINE.';
  if (mode === 'LOCAL') return 'The teletype is in LOCAL, so the computer cannot hear it. LINE connects it.';
  if (kits.teletypeLine !== null)
    return 'The teletype is plugged into the kit. Switch the kit off to get the monitor back.';
  if (guide.isAtPanel) return null;
  if (!switches.POWER) return 'The Intellec is switched off. Turn the key.';
  if (lacksMonitor(bench) && intellec.peek(0) === 0xc3 && intellec.peek(2) === MONITOR_ADDRESS >> 8)
    return 'A PROM of the monitor is missing or blank. Machine › Restore the Monitor fits a new one.';
  if (intellec.panel.access !== null)
    return `${switches['MEM ACCESS'] ? 'MEM' : 'I/O'} ACCESS is holding the processor. Switch it off to run.`;
  if (switches.WAIT) return 'WAIT is on. STEP/CONT steps; switch WAIT off to run.';
  if (intellec.panel.isWaiting) return 'The search is complete. STEP/CONT goes on.';
  if (intellec.isHalted) {
    const hasJump = intellec.peek(0) === 0xc3;
    return hasJump
      ? `The processor has halted at ${hexWord((intellec.cpu.pc - 1) & 0xffff)}H. RESET starts it again.`
      : 'The processor is halted. C3 00 38 at address 0, then RESET, starts the monitor.';
  }
  if (switches.SENSE)
    return 'SENSE is on, so every input reads the switches and no program can hear the teletype.';
  if (readerLever !== 'START' && teletype.reader.hasFrame)
    return `The reader is at ${readerLever}. Move it to START to read the tape.`;
  if (!switches['PRGM PROM PWR'] && bench.chips.chipAt({ in: 'programmer' })?.isBlank)
    return 'PRGM PROM PWR is off, so the chip can be read but not burned.';
  return null;
}
