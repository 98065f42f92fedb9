// The debugger as the window works it: breakpoints by name, and searches that run between frames.

import {
  COMPUTER,
  factsOf,
  familyOf,
  KIT_NAMES,
  type MachineName,
  type StepKind,
  type StepSize,
  type TraceEntry,
  type WatchForm,
} from '../../../preload/protocol';
import { assemble } from '../../assembler/assemble';
import { INSTRUCTION_SETS } from '../../emulator/cpus/index';
import { evaluate } from '../../emulator/debug/console/expression';
import type { Breakpoint, Debugger, Plan } from '../../emulator/debug/debugger';
import type { Search, Writer } from '../../emulator/debug/look-back';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import type { BenchControl } from '../bench-control';
import { TypedWatch } from './typed-watch';

const TRACE_LENGTH = 48;

/** What the pane needs of the workbench around it. */
export interface PaneSurroundings {
  /** The workbench is open, and its console is not running a command. */
  isShown(): boolean;
  showSourceOf(address: number): void;
}

interface NamedWatch {
  readonly id: number;
  readonly machine: MachineName;
  readonly watch: TypedWatch;
}

/** Kits with the same kind of processor share them, since one program is often tried on several. */
function shareWatches(a: MachineName, b: MachineName): boolean {
  const areKits = KIT_NAMES.includes(a) && KIT_NAMES.includes(b);
  return a === b || (areKits && familyOf(factsOf(a).cpu) === familyOf(factsOf(b).cpu));
}

export class DebugPane {
  memoryFrom = 0;
  /** Null follows the program counter. */
  codeFrom: number | null = null;
  trace: readonly TraceEntry[] = [];
  writer: { readonly of: number; readonly found: Writer | null } | null = null;
  private watches: readonly NamedWatch[] = [];
  private nextId = 1;
  private lineBreakpoints: { readonly machine: MachineName; readonly addresses: readonly number[] } = {
    machine: COMPUTER,
    addresses: [],
  };
  private search: Search<void> | null = null;
  /** What the trace and the source line shown were last brought up to date for. */
  private seenStop: Debugger['stop'] = null;

  constructor(
    private readonly control: BenchControl,
    private readonly surroundings: PaneSurroundings,
  ) {
    // A search moves the bench only at its end, so nothing is left half done.
    control.onInterrupt(() => (this.search = null));
  }

  get isBusy(): boolean {
    return this.search !== null;
  }

  get namedWatches(): readonly NamedWatch[] {
    return this.watches.filter(({ machine }) => shareWatches(machine, this.debug.machineName));
  }

  resume(plan?: Plan): void {
    this.interrupt();
    this.debug.resume(plan);
  }

  step(kind: StepKind, by: StepSize): void {
    this.interrupt();
    this.debug.step(kind, by);
  }

  begin(search: Search<void>): void {
    this.interrupt();
    this.search = search;
    this.update();
  }

  choose(machine: MachineName): void {
    this.interrupt();
    this.debug.choose(machine);
    this.memoryFrom = 0;
    this.seenStop = this.codeFrom = this.writer = null;
    this.trace = [];
    this.arm();
  }

  /** The same, unless it is chosen already. */
  switchTo(machine: MachineName): void {
    if (machine !== this.debug.machineName) this.choose(machine);
  }

  /** For another bench. */
  startOver(): void {
    this.watches = [];
    this.choose(this.debug.machineName);
  }

  setLineBreakpoints(machine: MachineName, addresses: readonly number[]): void {
    this.lineBreakpoints = { machine, addresses };
    this.arm();
  }

  addWatch(form: WatchForm): void {
    const { target, machineName } = this.debug;
    const watch = new TypedWatch(form, target);
    this.watches = [...this.watches, { id: this.nextId++, machine: machineName, watch }];
    this.arm();
  }

  /** Moves the breakpoints with their labels, if the debugger has another program. */
  followProgram(): void {
    const { target } = this.debug;
    // A kit that shares them may have no program yet.
    if (target.program.files.length === 0) return;
    const behind = this.namedWatches.filter(({ watch }) => watch.isBehind(target));
    if (behind.length === 0) return;
    const warnings = behind.flatMap(({ watch }) => watch.follow(target) ?? []);
    if (warnings.length > 0) this.control.notify('warning', warnings.join('\n'));
    this.arm();
  }

  removeWatch(id: number): void {
    this.watches = this.watches.filter((watch) => watch.id !== id);
    this.arm();
  }

  showMemory(expression: string): void {
    this.memoryFrom = this.addressOf(expression, this.debug.processor.dataSize);
  }

  showCode(expression: string): void {
    this.codeFrom = this.addressOf(expression, this.debug.processor.codeSize);
  }

  *findWriter(address: number): Search<void> {
    this.writer = null;
    this.writer = { of: address, found: yield* this.debug.lastWriter(address) };
  }

  stepBack(by: 'instruction' | 'line'): void {
    this.requireStopped();
    this.begin(this.debug.stepBack(by));
  }

  runBack(): void {
    this.requireStopped();
    if (this.debug.target.breakpoints.length === 0)
      throw new InputError('there is no breakpoint to run back to: set one, or step back');
    this.begin(this.debug.backTill());
  }

  /** A machine that was running goes on running. */
  returnToPresent(): void {
    const { debug } = this;
    const wasRunning = debug.stop === null;
    this.interrupt();
    debug.returnToPresent();
    if (wasRunning) debug.resume();
  }

  goBackTo(time: number): void {
    const { debug } = this;
    this.requireStopped();
    if (time < debug.timeline.earliest || time > debug.bench.now)
      throw new InputError('that moment is no longer in the history');
    this.interrupt();
    debug.goBackTo(time);
  }

  /** The program's own names may be used. */
  assembleAt(address: number, instruction: string): void {
    const { machineName, target } = this.debug;
    const names = [
      ...new Set(
        instruction
          .toUpperCase()
          .match(/[\w?@]+/g)
          ?.slice(1),
      ),
    ].filter((name) => target.program.symbols.has(name));
    const lines = [
      ...names.map((name) => `${name} EQU ${target.program.symbols.get(name)}`),
      ` ORG ${address}`,
      ` ${instruction}`,
    ];
    const cpu = INSTRUCTION_SETS[factsOf(machineName).cpu].fullest;
    const { image, errors } = assemble({ name: 'instruction', text: lines.join('\n') }, { cpu });
    if (errors.length > 0) throw new InputError(errors[0].message);
    const [segment, ...others] = image.segments;
    if (segment?.address !== address || others.length > 0)
      throw new InputError(`${instruction} is not an instruction`);
    this.control.perform({
      type: 'setMemory',
      machine: machineName,
      space: 'code',
      address,
      values: segment.bytes,
    });
  }

  update(): void {
    const { debug } = this;
    this.followProgram();
    if (this.search?.next().done) this.search = null;
    if (debug.stop === this.seenStop || this.isBusy || !this.surroundings.isShown()) return;
    this.seenStop = debug.stop;
    this.codeFrom = null;
    if (debug.stop === null) this.writer = null;
    else this.search = this.refreshAtStop();
  }

  private get debug(): Debugger {
    return this.control.debug;
  }

  private interrupt(): void {
    this.control.interruptDebugging();
  }

  private addressOf(expression: string, size: number): number {
    const address = evaluate(expression, this.debug.target);
    if (address >= size) throw new InputError(`this memory ends at ${hexNumber(size - 1)}`);
    return address;
  }

  private requireStopped(): void {
    if (this.debug.stop === null) throw new InputError('stop the machine (F5) before going back');
  }

  private *refreshAtStop(): Search<void> {
    const { debug } = this;
    this.surroundings.showSourceOf(debug.processor.pc);
    this.trace = [];
    this.trace = yield* debug.trace(TRACE_LENGTH);
  }

  private arm(): void {
    const { machine, addresses } = this.lineBreakpoints;
    const lines = machine === this.debug.machineName ? addresses : [];
    this.debug.target.breakpoints = [
      ...this.namedWatches.map(({ watch }) => watch.breakpoint),
      ...lines.map((address): Breakpoint => ({ on: 'reached', low: address, high: address })),
    ];
  }
}
