// Ties the workbench's lines to a machine, for as long as that machine holds the program.

import { COMPUTER, type MachineName, type SourcePlace } from '../../../preload/protocol';
import type { Debugger } from '../../emulator/debug/debugger';
import type { ProgramMap } from '../../emulator/debug/program-map';
import type { Watch } from '../../emulator/debug/watch';
import { fileError, InputError } from '../../formats/input-error';
import type { DebugPane } from './debug-pane';
import { LoadedProgram, machineHolds } from './loaded-program';
import type { Sources } from './sources';

export class SourceFollower {
  private loaded: LoadedProgram | null = null;
  /** False while the bench is wound back to before the program was loaded. */
  private isHeld = false;
  /** Any other map in the debugger is of something that the console has loaded. */
  private readonly ownMaps = new WeakSet<ProgramMap>();

  constructor(
    private readonly debug: Debugger,
    private readonly pane: DebugPane,
    private readonly sources: Sources,
  ) {}

  /** A machine holds the program as it is written now. */
  get isLoaded(): boolean {
    return this.isHeld && this.sources.isAssembled && this.loaded?.assembly === this.sources.assembly;
  }

  /** The debugger's names and lines are of a text that the machine or the workbench no longer has. */
  get isOutOfStep(): boolean {
    return !this.isLoaded && this.ownMaps.has(this.debug.target.program);
  }

  /** The source's line for an address of the processor that is being debugged. */
  placeOf(address: number): SourcePlace | undefined {
    const isFollowed = this.isLoaded && this.loaded?.machine === this.debug.machineName;
    return isFollowed ? this.loaded?.map.placeOf(address) : undefined;
  }

  /** Where the machine has that line, or the next that makes bytes. */
  watchFor(place: SourcePlace): Watch {
    const { loaded } = this;
    if (loaded === null || !this.isLoaded)
      throw new InputError('the machine does not hold this program as it is written: run it first');
    const address = loaded.map.addressOf(place);
    if (address === undefined)
      throw fileError(place.file, 'there is no code at or after this line', place.line);
    this.switchToProgram();
    return { on: 'reached', low: address, high: address };
  }

  /** The workbench has just put the program there itself. */
  noteLoaded(machine: MachineName): void {
    this.debug.targetOf(machine).program = this.load(machine);
    this.switchToProgram();
    this.pane.followProgram();
  }

  forget(): void {
    this.loaded = null;
    this.armBreakpoints();
  }

  /** Notices that the machine has come to hold the program, or no longer does. */
  checkMachine(machine: MachineName | undefined): void {
    const { debug, sources } = this;
    this.isHeld = this.loaded?.isStillHeld ?? false;
    // Wound back to before it was loaded, the machine will hold it again.
    if (this.loaded && !this.isHeld && debug.timeline.present === null) this.forget();
    if (machine === undefined || this.isLoaded || !sources.isAssembled) return;
    if (!machineHolds(debug, machine, sources.assembly)) return;
    const target = debug.targetOf(machine);
    const isOursToReplace = target.program.files.length === 0 || this.ownMaps.has(target.program);
    const map = this.load(machine);
    if (isOursToReplace) target.program = map;
    if (isOursToReplace && sources.hasBreakLines) this.switchToProgram();
  }

  /** Only the chosen processor's breakpoints are heeded. */
  switchToProgram(): void {
    if (this.loaded) this.pane.switchTo(this.loaded.machine);
  }

  armBreakpoints(): void {
    const { loaded } = this;
    this.pane.setLineBreakpoints(
      loaded?.machine ?? COMPUTER,
      loaded?.breakAddresses(this.sources.state.files) ?? [],
    );
  }

  private load(machine: MachineName): ProgramMap {
    const { assembly, state } = this.sources;
    this.loaded = new LoadedProgram(this.debug, machine, assembly, state.files);
    this.isHeld = true;
    this.ownMaps.add(this.loaded.map);
    this.armBreakpoints();
    return this.loaded.map;
  }
}
