// The debugger as the window works it: breakpoints by name, and searches that run between frames.

import { assemble } from '../../assembler/assemble';
import { compileCondition, evaluate } from '../../emulator/debug/console/expression';
import type { Breakpoint, Debugger } from '../../emulator/debug/debugger';
import type { Search, TraceEntry, Writer } from '../../emulator/debug/look-back';
import type { ProcessorName } from '../../emulator/cpus/processor';
import type { Watch } from '../../emulator/debug/watch';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import type { LiveBench } from '../live-bench';
import type { Workbench } from './workbench';

const TRACE_LENGTH = 48;

export interface WatchForm {
  readonly on: Watch['on'];
  /** Expressions of the console's. `to` and `condition` may be empty. */
  readonly from: string;
  readonly to: string;
  readonly condition: string;
  readonly passes: number;
}

interface NamedWatch {
  readonly id: number;
  readonly processor: ProcessorName;
  readonly text: string;
  readonly breakpoint: Breakpoint;
}

export class DebugPane {
  memoryFrom = 0;
  /** Null follows the program counter. */
  codeFrom: number | null = null;
  trace: readonly TraceEntry[] = [];
  writer: { readonly of: number; readonly found: Writer | null } | null = null;
  private watches: readonly NamedWatch[] = [];
  private nextId = 1;
  private lineBreakpoints: { readonly processor: ProcessorName; readonly addresses: readonly number[] } = {
    processor: 'intellec',
    addresses: [],
  };
  private search: Search<void> | null = null;
  /** What the trace and the source line shown were last brought up to date for. */
  private seenStop: Debugger['stop'] = null;

  constructor(
    private readonly live: LiveBench,
    private readonly workbench: Workbench,
  ) {}

  get isBusy(): boolean {
    return this.search !== null;
  }

  get namedWatches(): readonly NamedWatch[] {
    return this.watches.filter(({ processor }) => processor === this.debug.processorName);
  }

  /** Gives up whatever is under way. A search moves the bench only at its end, so nothing is left half done. */
  interrupt(): void {
    this.search = null;
    this.workbench.consolePane.abandon();
  }

  begin(search: Search<void>): void {
    this.interrupt();
    this.search = search;
    this.update();
  }

  choose(processor: ProcessorName): void {
    this.interrupt();
    this.debug.choose(processor);
    this.memoryFrom = 0;
    this.seenStop = this.codeFrom = this.writer = null;
    this.trace = [];
    this.arm();
  }

  /** The same, unless it is chosen already. */
  switchTo(processor: ProcessorName): void {
    if (processor !== this.debug.processorName) this.choose(processor);
  }

  /** For another bench. */
  startOver(): void {
    this.watches = [];
    this.choose(this.debug.processorName);
  }

  setLineBreakpoints(processor: ProcessorName, addresses: readonly number[]): void {
    this.lineBreakpoints = { processor, addresses };
    this.arm();
  }

  addWatch({ on, from, to, condition, passes }: WatchForm): void {
    const { target, processorName } = this.debug;
    const low = evaluate(from, target);
    const high = to.trim() === '' ? low : evaluate(to, target);
    if (high < low)
      throw new InputError(`the range ends at ${hexNumber(high)}, before its start at ${hexNumber(low)}`);
    const hasCondition = condition.trim() !== '';
    const breakpoint = {
      on,
      low,
      high,
      passes,
      condition: hasCondition ? compileCondition(condition, target) : undefined,
    };
    const name = (address: number): string =>
      on === 'input' || on === 'output' ? `port ${hexNumber(address)}` : target.program.describe(address);
    const text = [
      name(low),
      high > low && `to ${name(high)}`,
      on,
      hasCondition && `if ${condition.trim()}`,
      passes > 0 && `after ${passes} passes`,
    ];
    this.watches = [
      ...this.watches,
      { id: this.nextId++, processor: processorName, text: text.filter(Boolean).join(' '), breakpoint },
    ];
    this.arm();
  }

  removeWatch(id: number): void {
    this.watches = this.watches.filter((watch) => watch.id !== id);
    this.arm();
  }

  addressOf(expression: string, size: number): number {
    const address = evaluate(expression, this.debug.target);
    if (address >= size) throw new InputError(`this memory ends at ${hexNumber(size - 1)}`);
    return address;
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
    const { debug, live } = this;
    this.requireStopped();
    if (time < debug.timeline.earliest || time > live.bench.now)
      throw new InputError('that moment is no longer in the history');
    this.interrupt();
    debug.goBackTo(time);
  }

  /** The program's own names may be used. */
  assembleAt(address: number, instruction: string): void {
    const { processor, processorName, target } = this.debug;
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
    const cpu = processor.family === '8080' ? '8080' : '4040';
    const { image, errors } = assemble({ name: 'instruction', text: lines.join('\n') }, { cpu });
    if (errors.length > 0) throw new InputError(errors[0].message);
    const [segment, ...others] = image.segments;
    if (segment?.address !== address || others.length > 0)
      throw new InputError(`${instruction} is not an instruction`);
    this.live.perform({
      type: 'setMemory',
      processor: processorName,
      space: 'code',
      address,
      values: segment.bytes,
    });
  }

  update(): void {
    const { debug, workbench } = this;
    if (this.search?.next().done) this.search = null;
    if (debug.stop === this.seenStop || workbench.isBusy || !workbench.isOpen) return;
    this.seenStop = debug.stop;
    this.codeFrom = null;
    if (debug.stop === null) this.writer = null;
    else this.search = this.catchUpWithStop();
  }

  private get debug(): Debugger {
    return this.live.debug;
  }

  private requireStopped(): void {
    if (this.debug.stop === null) throw new InputError('stop the machine (F5) before going back');
  }

  private *catchUpWithStop(): Search<void> {
    const { debug, workbench } = this;
    const place = workbench.follower.placeOf(debug.processor.pc);
    if (place && workbench.sources.has(place.file)) workbench.show(place.file);
    this.trace = [];
    this.trace = yield* debug.trace(TRACE_LENGTH);
  }

  private arm(): void {
    const { processor, addresses } = this.lineBreakpoints;
    const lines = processor === this.debug.processorName ? addresses : [];
    this.debug.target.breakpoints = [
      ...this.namedWatches.map(({ breakpoint }) => breakpoint),
      ...lines.map((address): Breakpoint => ({ on: 'reached', low: address, high: address })),
    ];
  }
}
