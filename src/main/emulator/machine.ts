// What a machine is to the rest of the program. A member with a `?` is something that only some machines have:
// the bench, the burner, the debugger, the workbench and the command line ask, and never go by a machine's name.

import type { z } from 'zod';
import type {
  CpuName,
  Eprom,
  Hint,
  LabelledChip,
  MachineAction,
  MachineCommand,
  MachineName,
  SerialPin,
  Tape,
  TerminalName,
} from '../../preload/protocol';
import type { Image } from '../formats/image';
import type { Clock, ClockRate } from './bench/clock';
import type { TapePunch, TapeTransport } from './bench/teletype/tape';
import type { Programmer } from './chips/programmer';
import type { Processor } from './cpus/processor';
import type { SerialPort } from './running/serial-port';
import type { Declared, FieldsByType } from './schema';
import type { Pins } from './scope/pins';

/** What the bench gives a machine to be built with. */
export interface MachineContext {
  readonly name: MachineName;
  readonly clock: Clock;
  readonly fastReader: TapeTransport;
  readonly fastPunch: TapePunch;
}

export interface Machine<State = unknown, Action = MachineAction, View = object> {
  readonly name: MachineName;
  readonly processor: Processor;
  /** One for each of the terminals in its facts. */
  readonly serialPorts: Readonly<Partial<Record<TerminalName, SerialPort>>>;
  /** If it can be changed, the CPU that is fitted now. */
  readonly cpuName?: CpuName;
  /** One larger chip is in place of those in its sockets. */
  readonly hasEprom?: boolean;
  readonly programmer?: Programmer;
  /** Its programmer is a card that is not attached now. */
  readonly lacksProgrammerCard?: boolean;
  readonly monitor?: Monitor;
  readonly isPowered: boolean;
  /** Nothing will change until a timer fires or the operator acts. */
  readonly isIdle: boolean;
  /** The same, but that its program counts meanwhile. That is worked out again after `forgetLongWait`. */
  readonly isInLongWait?: boolean;
  /** It has no halt, and the program has ended in the nearest thing to one. */
  readonly isParked?: boolean;
  /** Why the chips in its sockets are not likely to work. */
  readonly diagnosis?: string | null;
  /** Those whose chips seem to have been burned in the other polarity. */
  readonly invertedSockets?: readonly number[];
  /** Choices for the Machine menu, of which one holds. */
  readonly fittings?: readonly {
    readonly label: string;
    readonly isChosen: boolean;
    readonly action: Action;
  }[];

  setPower(on: boolean): void;
  reset(): void;
  /** Like all that changes a machine, it throws an InputError, and changes nothing, if it cannot be done. */
  perform(action: Action): void;
  /** The true bytes of the chip in each socket. */
  fitChips(pages: readonly (Uint8Array | null)[]): void;
  fitEprom?(eprom: Eprom | null): void;
  /** Into memory of its own. Without it, a program goes into the sockets. */
  loadImage?(name: string, image: Image): void;
  /** Starts the CPU there, with a stack. Without it, only the program counter is set. */
  jump?(address: number): void;
  /** What starts a program that has just been put in, if switching on does not. */
  commandsToStart?(address: number, image: Image, from: 'memory' | 'sockets'): MachineCommand[];
  /** What gives its programmer the burning voltage, or takes it away. */
  actionsToPowerProgrammer?(on: boolean): Action[];
  /** What wires its serial output to another pin. */
  actionsToRewire?(output: SerialPin): Action[];
  /** What lets go of controls that were held down when the window went. */
  actionsToRelease?(): Action[];
  /** Asked before an action: what it would tear off, if anything, which `putBack` then takes. */
  lossFrom?(action: Action): { readonly name: string; readonly lost: unknown } | undefined;
  putBack?(lost: unknown): void;
  /** Why it does not respond, or null. */
  hint?(lacksMonitor: boolean): Hint | null;
  /** For the scope: `busPins` makes them for a `CpuRunner`, and a `BoardMachine` has them already. */
  pins?(): Pins;

  /** `isFrozen` says that the debugger has stopped time. */
  view(isFrozen: boolean): View;
  /** For a machine that lags behind the bench. */
  catchUp?(): void;
  /** For one that lags, after any command: a reader that it waits for may now have a tape. */
  noticeTapes?(): void;
  /** After any command, and after being restored. */
  forgetLongWait?(): void;
  /** After its state has come from a file. */
  forgetShortcuts?(): void;
  save(): State;
  restore(state: State): void;
}

export interface Monitor {
  /** Does in one go what the manual has the operator do, power included. */
  start(): void;
  /** Nothing that the monitor has left behind is in use, so its chips may be changed. */
  readonly isAboutToStartCold: boolean;
  /** It is running, and waits for a tape for as long as it takes. */
  readonly hasNoTimeOut?: boolean;
  readonly burning?: BurnProcedure;
  /** While it is running: what it would get wrong in this tape without a word. */
  cautionOn?(tape: Tape): string | undefined;
  /** Call it after each stretch of running. Each warning is given once. */
  newWarnings?(readers: readonly TapeTransport[], inProgrammer: LabelledChip | undefined): string[];
}

/** How an operator burns one chip with the monitor. */
export interface BurnProcedure {
  /** The tape to be read for these cells. */
  tapeOf(cells: Uint8Array): Uint8Array;
  /** The RAM that the tape is read into, a page from here. */
  readonly bufferAddress: number;
  /** The keys for each step, without RETURN. */
  readonly keys: Readonly<Record<'reading' | 'burning' | 'checking', string>>;
  /** All that a step prints besides its keys, if it goes well. */
  readonly prompt: string;
}

export interface OwnProgramFacts {
  readonly name: string;
  readonly description: string;
  /** Its source, under `resources`. */
  readonly file: string;
  readonly cpu: CpuName;
  /** Its source, and its object tape if a monitor can read that, are in the library under this name. */
  readonly tape?: string;
  /** What it would get wrong in this tape without a word, as a whole message. */
  readonly cautionOn?: (tape: Tape) => string | undefined;
  /** What else the board needs for it. */
  readonly actions?: readonly MachineAction[];
  /** A board that is useless without it has it in its sockets from the start. */
  readonly isDelivered?: boolean;
}

/** A machine's line in the list. */
export interface MachineDefinition<
  Built extends Machine<unknown, unknown> = Machine,
  Action extends { readonly type: string } = never,
> {
  readonly clockRate: ClockRate;
  /** Of its saved state. Raise it when an older state would no longer be read, and add to `migrations`. */
  readonly version: number;
  /** The first turns a state of version 1 into one of version 2, and so on. */
  readonly migrations?: readonly ((state: unknown) => unknown)[];
  readonly state: Declared<z.ZodType<ReturnType<Built['save']>>>;
  readonly actions: Declared<FieldsByType<Action>>;
  /** The cycles that its clock should show in this state, or null if it is not running by it. */
  cyclesIn(state: ReturnType<Built['save']>): number | null;
  create(context: MachineContext): Built;
  /** The source of its monitor, under `resources`. */
  readonly monitorFile?: string;
  readonly programs?: readonly OwnProgramFacts[];
  /** For a machine with no PROM socket. */
  keyIn?(fileName: string, image: Image, fill?: number): KeyIn;
  readonly commandLine: CommandLine<Built>;
}

export interface KeyIn {
  readonly bytes: Uint8Array;
  readonly listing: string;
  /** What the keys cannot do for this program, as a clause. */
  readonly caution?: string;
}

/** By the names that a machine gives its options. */
export type OptionValues = Readonly<Partial<Record<string, string>>>;

/** What `intellec run` or `intellec kit` needs to know of a machine. */
export interface CommandLine<Built> {
  /** Lines for `--help`. */
  readonly help?: readonly string[];
  readonly options?: readonly MachineOption[];
  /** A kit that takes `--go`, by its `commandsToStart`. */
  readonly takesStartAddress?: boolean;
  /** What the values of those options call for before the machine is switched on, and once it has been started. */
  fittingsFor?(values: OptionValues): MachineAction[];
  actionsFor?(values: OptionValues): MachineAction[];
  /** For `~int`. */
  readonly interrupt?: {
    readonly takesInstruction: boolean;
    actionsFor(instruction: number): MachineAction[];
  };
  /** The option that attaches its programmer card, and names the file of the chip in it. */
  readonly programmerOption?: string;
  /** Stops the CPU and lets the devices go on. */
  readonly hold?: MachineAction;

  /** With these values it is worked from its own keys, and the teletype is not used. */
  leavesTeletype?(values: OptionValues): boolean;

  // For a machine with no teletype.
  /** The run ends when nothing more can happen, even if a limit is given. */
  readonly endsWhenIdle?: boolean;
  keysWaiting?(machine: Built): number;
  /** What it has printed so far, and the action that clears that away. */
  printed?(machine: Built): { readonly lines: readonly string[]; readonly clear: MachineAction };
  /** What there is to see at the end. */
  report?(machine: Built): string[];
}

export interface MachineOption {
  /** As in `--keys <keys>`. Machines that have an option of the same name share it. */
  readonly name: string;
  readonly value: string;
  readonly help: string;
  readonly choices?: readonly string[];
  readonly default?: string;
  /** Why that is no value for it, as a sentence. */
  readonly whyInvalid?: (value: string) => string | undefined;
  /** The operator can also give it during the run, as `~NAME VALUE`. */
  readonly isAction?: boolean;
}
