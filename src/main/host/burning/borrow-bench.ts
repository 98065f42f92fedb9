// Burning takes the programming socket, the teletype and a page of RAM. This puts them back as the user had them.

import { DRAWER, PAGE_BYTES, PROGRAMMER } from '../../../preload/protocol';
import type { BenchControl } from '../bench-control';
import { burnProcedureOf } from './burn-job';

/** It works on the bench that was borrowed, or on a copy of it. */
export type GiveBack = (control: Pick<BenchControl, 'bench' | 'perform'>) => void;

/** Empties the programming socket, and gives the function that undoes it all. The knob stays at LINE. */
export function borrowBench(control: BenchControl): GiveBack {
  const { bench } = control;
  const { readerLever, punchOn } = bench.teletype.controls;
  const wiredTo = bench.cables.teletype.machine.name;
  const { computer } = bench;
  const { bufferAddress: address } = burnProcedureOf(computer);
  const values = Uint8Array.from({ length: PAGE_BYTES }, (_, offset) =>
    computer.processor.peekData(address + offset),
  );
  const usersChip = bench.chips.find(PROGRAMMER)?.id;
  if (usersChip !== undefined) control.perform({ type: 'moveChip', id: usersChip, place: DRAWER });

  return (control) => {
    const { bench } = control;
    const leftOver = bench.chips.find(PROGRAMMER)?.id;
    if (leftOver !== undefined) control.perform({ type: 'moveChip', id: leftOver, place: DRAWER });
    const waiting = bench.chips.chips.find(({ id, place }) => id === usersChip && place.in === 'drawer');
    if (waiting) control.perform({ type: 'moveChip', id: waiting.id, place: PROGRAMMER });
    if (bench.computer.isPowered)
      control.perform({ type: 'setMemory', machine: computer.name, space: 'data', address, values });
    control.perform({ type: 'setReaderLever', lever: readerLever });
    control.perform({ type: 'setPunch', on: punchOn });
    if (bench.machine(wiredTo).isPowered) control.perform({ type: 'plugTeletype', into: wiredTo });
  };
}
