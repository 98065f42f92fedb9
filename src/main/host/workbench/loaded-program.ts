// The workbench's program as a machine holds it, however it got there: by Run now, on tape or in chips.

import { diffArrays } from 'diff';
import { CPU_FAMILIES, type MachineName } from '../../../preload/protocol';
import type { Assembly } from '../../assembler/assembly';
import type { Processor } from '../../emulator/cpus/processor';
import type { Debugger } from '../../emulator/debug/debugger';
import { ProgramMap } from '../../emulator/debug/program-map';
import type { SourceFile } from './source-file';

/** Past this many changed lines, none is taken for one that the machine has. */
const MOST_LINES_CHANGED = 500;

/** A kit is given no chip for a page of padding. */
function holdsByte(processor: Processor, address: number, byte: number): boolean {
  return processor.peekCode(address) === byte || byte === CPU_FAMILIES[processor.family].padding;
}

/** Every byte of the program is in its place. */
export function machineHolds(debug: Debugger, name: MachineName, { image }: Assembly): boolean {
  const { processor } = debug.targetOf(name);
  return (
    image.segments.length > 0 &&
    image.segments.every(({ address, bytes }) =>
      bytes.every((byte, offset) => holdsByte(processor, address + offset, byte)),
    )
  );
}

export class LoadedProgram {
  readonly map: ProgramMap;

  constructor(
    private readonly debug: Debugger,
    readonly machine: MachineName,
    readonly assembly: Assembly,
    /** As they were when it was assembled. */
    private readonly files: readonly SourceFile[],
  ) {
    this.map = new ProgramMap(assembly);
  }

  /** In RAM a program changes its own data and may be patched, so there it has gone only when most of its code has. */
  get isStillHeld(): boolean {
    if (!this.debug.bench.machinesOnBench.some(({ name }) => name === this.machine)) return false;
    const { processor } = this.debug.targetOf(this.machine);
    let [code, changedCode] = [0, 0];
    for (const { address, bytes, isCode } of this.assembly.lines) {
      if (isCode) code += bytes.length;
      for (let offset = 0; offset < bytes.length; offset++) {
        if (holdsByte(processor, address + offset, bytes[offset])) continue;
        if (!processor.isWritable(address + offset)) return false;
        if (isCode) changedCode++;
      }
    }
    return 2 * changedCode <= code;
  }

  /** Of the breakpoints in the text as it is now. One on a line that the machine does not have has none. */
  breakAddresses(files: readonly SourceFile[]): number[] {
    return files.flatMap(({ name, text, breakLines }) => {
      const loadedText = this.files.find((file) => file.name === name)?.text;
      if (loadedText === undefined || breakLines.length === 0) return [];
      const lines = text === loadedText ? breakLines : linesBeforeEdits(breakLines, loadedText, text);
      return lines.flatMap((line) => this.map.addressOf({ file: name, line }) ?? []);
    });
  }
}

/** The numbers that these lines of `edited` had in `original`, without those that are new or changed. */
function linesBeforeEdits(lines: readonly number[], original: string, edited: string): number[] {
  const changes = diffArrays(original.split('\n'), edited.split('\n'), { maxEditLength: MOST_LINES_CHANGED });
  const found: number[] = [];
  let [before, after] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (!added && !removed)
      found.push(
        ...lines.filter((line) => line > after && line <= after + count).map((line) => line - after + before),
      );
    if (!added) before += count;
    if (!removed) after += count;
  }
  return found;
}
