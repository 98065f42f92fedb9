// The workbench: a program's source, and the ways from it into the machines.

import { basename } from 'node:path';
import type { Assembly, AssemblyError } from '../../assembler/assembly';
import { formatErrors } from '../../assembler/assembly';
import { CPU_NAMES, dialectsOf, findTarget } from '../../assembler/targets';
import type { ProcessorName } from '../../emulator/debug/processor';
import { ProgramMap, type SourcePlace } from '../../emulator/debug/program-map';
import type { Watch } from '../../emulator/debug/watch';
import { fileError, InputError } from '../../formats/input-error';
import { writeIntelHex } from '../../formats/intel-hex';
import { programName } from '../../formats/prom-set';
import { encodeText } from '../../formats/text';
import type { LiveBench } from '../live-bench';
import { ConsolePane } from './console-pane';
import { DebugPane } from './debug-pane';
import { example, EXAMPLES } from './examples';
import { launchOnIntellec, launchOnKit } from './launch';
import { type LineNote, lineNotes } from './line-notes';
import type { Picked } from './reach';
import { openSources, type SourceFile, Sources, type SourcesState } from './sources';

const MOST_RECENT = 10;
const MOST_ERRORS_SHOWN = 200;
/** Assembling waits for a pause in the typing. */
const TYPING_PAUSE_MS = 150;
const LOOK_AT_DISK_MS = 1_000;

const TARGETS = CPU_NAMES.flatMap((cpu) => dialectsOf(cpu).map((dialect) => ({ cpu, dialect })));

export interface WorkbenchState {
  readonly sources: SourcesState;
  readonly recent: readonly Picked[];
}

export interface SourceView {
  readonly files: readonly Pick<SourceFile, 'name' | 'isChanged'>[];
  readonly shown: Pick<SourceFile, 'name' | 'text' | 'breakLines'>;
  /** The editor takes the text only when this changes; otherwise it is ahead of it. */
  readonly replacements: number;
  readonly cpu: string;
  readonly dialect: string;
  readonly targets: typeof TARGETS;
  readonly recent: readonly string[];
  readonly examples: readonly string[];
  /** Edited here, and also changed on disk. */
  readonly conflicts: readonly string[];
  /** The machine holds the program as it is written now, so its lines can be shown. */
  readonly isLoaded: boolean;
}

export interface AssemblyView {
  readonly errors: readonly AssemblyError[];
  /** Of the file that is shown. */
  readonly notes: readonly LineNote[];
  readonly byteCount: number;
}

export class Workbench {
  readonly sources = new Sources(example());
  readonly debugPane: DebugPane;
  readonly consolePane: ConsolePane;
  /** While it is closed it assembles nothing and looks at nothing. */
  isOpen = false;
  assemblyView: AssemblyView = { errors: [], notes: [], byteCount: 0 };
  private recent: readonly Picked[] = [];
  private shownName = '';
  private conflicts: readonly string[] = [];
  private loaded: { readonly assembly: Assembly; readonly map: ProgramMap } | null = null;
  private viewed: { readonly assembly: Assembly; readonly name: string } | null = null;
  private editedAtMs = 0;
  private lookedAtMs = 0;

  constructor(private readonly live: LiveBench) {
    this.debugPane = new DebugPane(live, this);
    this.consolePane = new ConsolePane(live, this);
  }

  get isBusy(): boolean {
    return this.debugPane.isBusy || this.consolePane.isBusy;
  }

  get isLoaded(): boolean {
    const { loaded, sources } = this;
    return (
      sources.isAssembled &&
      loaded?.assembly === sources.assembly &&
      loaded.map === this.live.debug.target.program
    );
  }

  get sourceView(): SourceView {
    const { files, cpu, dialect } = this.sources.state;
    const { name, text, breakLines } = this.shown;
    return {
      files: files.map((file) => ({ name: file.name, isChanged: file.isChanged })),
      shown: { name, text, breakLines },
      replacements: this.sources.replacements,
      cpu,
      dialect,
      targets: TARGETS,
      recent: this.recent.map(({ path }) => basename(path)),
      examples: EXAMPLES,
      conflicts: this.conflicts,
      isLoaded: this.isLoaded,
    };
  }

  startFrom(exampleName?: string): void {
    this.take(example(exampleName));
  }

  /** For a path that the user has just picked in a dialog. */
  open(path: string): void {
    this.take(openSources(path, TARGETS));
  }

  openRecent(index: number): void {
    const picked = this.recent.at(index);
    if (picked === undefined) throw new InputError('that file is no longer among the recent ones');
    this.take(openSources(picked.path, TARGETS, picked));
  }

  saveAs(path: string): void {
    this.sources.saveAs(path);
    this.remember();
  }

  show(name: string): void {
    this.shownName = this.sources.file(name).name;
  }

  setTarget(cpu: string, dialect: string): void {
    findTarget(cpu, dialect);
    this.sources.setTarget(cpu, dialect);
  }

  edit(name: string, text: string, breakLines: readonly number[]): void {
    this.sources.edit(name, text, breakLines);
    this.editedAtMs = performance.now();
    if (this.isLoaded) this.setLineBreakpoints();
  }

  run(stopAtStart: boolean): void {
    const { live } = this;
    const assembly = this.soundAssembly();
    const { image } = assembly;
    const processor: ProcessorName = this.is8080 ? 'intellec' : 'kit';
    this.debugPane.interrupt();
    if (processor === 'intellec') launchOnIntellec(live, this.name, image);
    else launchOnKit(live, image);
    live.debug.choose(processor);
    this.loaded = { assembly, map: (live.debug.target.program = new ProgramMap(assembly)) };
    this.setLineBreakpoints();
    live.debug.resume({ isFreshStart: true });
    if (stopAtStart) live.debug.pause();
  }

  punch(form: 'source' | 'object'): void {
    const frames =
      form === 'source' ? this.sources.tape : encodeText(writeIntelHex(this.soundAssembly().image));
    const name = `${programName(this.name)} (${form})`;
    this.live.perform({ type: 'shelveTape', name, frames });
    this.live.tell('done', `Punched ${name}. It is on the Tapes page.`);
  }

  burn(): void {
    const reading = `assembled on the workbench for the ${this.sources.state.cpu}`;
    const program = { name: this.name, image: this.soundAssembly().image, reading, files: [] };
    this.live.burner.take({ program, family: this.is8080 ? '8080' : '4004' });
  }

  /** Where the machine has that line, or the next that makes bytes. */
  watchFor(place: SourcePlace): Watch {
    if (!this.isLoaded)
      throw new InputError('the machine does not hold this program as it is written: run it first');
    const address = this.live.debug.target.program.addressOf(place);
    if (address === undefined)
      throw fileError(place.file, 'there is no code at or after this line', place.line);
    return { on: 'reached', low: address, high: address };
  }

  attend(): void {
    this.debugPane.attend();
    this.consolePane.attend();
    if (!this.isOpen) return;
    const nowMs = performance.now();
    if (nowMs - this.lookedAtMs > LOOK_AT_DISK_MS) {
      this.lookedAtMs = nowMs;
      this.lookAtDisk();
    }
    if (this.sources.isAssembled || nowMs - this.editedAtMs > TYPING_PAUSE_MS) this.refreshAssemblyView();
  }

  save(): WorkbenchState {
    return { sources: this.sources.state, recent: this.recent };
  }

  restore({ sources, recent }: WorkbenchState): void {
    this.debugPane.interrupt();
    this.sources.replace(sources);
    this.recent = recent;
  }

  private get name(): string {
    return this.sources.state.files[0].name;
  }

  private get is8080(): boolean {
    return this.sources.state.cpu === '8080';
  }

  private get shown(): SourceFile {
    const { files } = this.sources.state;
    return files.find(({ name }) => name === this.shownName) ?? files[0];
  }

  private take(state: SourcesState): void {
    this.sources.replace(state);
    this.shownName = this.name;
    this.conflicts = [];
    this.debugPane.setLineBreakpoints([]);
    this.remember();
  }

  private remember(): void {
    const { picked } = this.sources.state;
    if (picked !== null)
      this.recent = [picked, ...this.recent.filter(({ path }) => path !== picked.path)].slice(0, MOST_RECENT);
  }

  private soundAssembly(): Assembly {
    const { assembly } = this.sources;
    if (assembly.errors.length > 0) throw new InputError(formatErrors(assembly.errors.slice(0, 1)));
    if (assembly.image.segments.length === 0) throw fileError(this.name, 'the program has no bytes');
    return assembly;
  }

  private setLineBreakpoints(): void {
    const { program } = this.live.debug.target;
    const addresses = this.sources.state.files.flatMap(({ name, breakLines }) =>
      breakLines.flatMap((line) => program.addressOf({ file: name, line }) ?? []),
    );
    this.debugPane.setLineBreakpoints(addresses);
  }

  private lookAtDisk(): void {
    try {
      this.sources.reloadUnedited();
      this.conflicts = this.sources.conflicts();
    } catch (error) {
      // A file that cannot be read just now keeps its text here, and is looked at again.
      if (!(error instanceof InputError)) throw error;
    }
  }

  private refreshAssemblyView(): void {
    const { assembly } = this.sources;
    const { name } = this.shown;
    if (this.viewed?.assembly === assembly && this.viewed.name === name) return;
    this.viewed = { assembly, name };
    this.assemblyView = {
      errors: assembly.errors.slice(0, MOST_ERRORS_SHOWN),
      notes: lineNotes(assembly, name, this.is8080),
      byteCount: assembly.image.segments.reduce((count, { bytes }) => count + bytes.length, 0),
    };
  }
}
