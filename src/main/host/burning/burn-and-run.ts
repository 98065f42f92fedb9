// One action from a program to a running machine: burn the chips for it, plug them in, and start it.

import { createHash } from 'node:crypto';
import {
  type BurnAndRunView,
  addressOfSocket,
  COMPUTER,
  damageToSet,
  DRAWER,
  endOfSocketsOf,
  factsOf,
  fullHolderOf,
  isInSocketOf,
  type LabelledChip,
  type MachineName,
  PAGE_BYTES,
  type PluggedSet,
  type PromTarget,
  remedy,
  socketAt,
  socketHolderOf,
  socketsOf,
  takesProms,
  targetOf,
} from '../../../preload/protocol';
import type { Machine } from '../../emulator/machine';
import { hexNumber } from '../../formats/hex-digits';
import { InputError } from '../../formats/input-error';
import { chipLabel, programName, promSet } from '../../formats/prom-set';
import { polarityInWords } from '../../formats/prom-target';
import type { BenchControl } from '../bench-control';
import { lacksMonitor } from '../monitor-chips';
import type { Program } from '../program-file';
import { Refusal } from '../refusal';
import { requireRoomBesideMonitor, startFromSockets } from '../start-program';
import { lacksInstructionsOf, requireMachineFor } from '../workbench/machine-for';
import type { Workbench } from '../workbench/workbench';
import { cautionsThatHold } from './board-cautions';
import { borrowBench } from './borrow-bench';
import { canBeBurned } from './burn-job';
import { type BurnInput, holdsProgram } from './burn-plan';
import type { Burner } from './burner';
import { requireNoBurnByHand } from './by-hand';
import { type Member, membersOf, pagesOf, socketsFor } from './chip-sets';
import { invertedCopyOf } from './inverted-copy';

const SOURCE_ID_DIGITS = 16;

interface Order {
  readonly input: BurnInput;
  readonly program: Program;
  readonly machine: Machine;
  readonly target: PromTarget;
}

export class BurnAndRun {
  private job: BurnAndRunView['job'] = null;
  /** Comparing chips with the program takes an assembly, so the answer is kept while both stay the same. */
  private readonly compared = new Map<MachineName, { basis: readonly unknown[]; isBehind: boolean }>();

  constructor(
    private readonly control: BenchControl,
    private readonly burner: Burner,
    private readonly workbench: Workbench,
  ) {}

  get view(): BurnAndRunView {
    const machines = this.workbench.isOpen ? this.control.bench.machinesOnBench : [];
    const plugged = machines.flatMap(({ name }) => {
      const set = this.pluggedSet(name);
      return set ? [[name, set] as const] : [];
    });
    return { job: this.burner.isBurning ? this.job : null, plugged: Object.fromEntries(plugged) };
  }

  /** The bench should run flat out, whatever its speed is set to. */
  get isHurrying(): boolean {
    return this.burner.isBurning && this.job?.isWatched === false;
  }

  pluggedSet(machine: MachineName): PluggedSet | undefined {
    const newest = Math.max(...this.ownChips(machine).map(({ set }) => set.id));
    if (newest === -Infinity) return undefined;
    const members = membersOf(this.control.bench, newest);
    const { id, name, target } = members[0].set;
    const isBehind = this.isBehind(machine, members);
    const elsewhere = members.filter(({ place }) => !isInSocketOf(place, machine));
    const cautions = [
      ...damageToSet(members),
      ...elsewhere.map(({ label }) => `${label} has been taken out.`),
    ];
    return {
      id,
      name,
      chips: members.length - elsewhere.length,
      cautions,
      polarity: polarityInWords(target),
      isBehind,
    };
  }

  watch(isWatched: boolean): void {
    if (this.job) this.job = { ...this.job, isWatched };
  }

  /** For when the burner has forgotten its job. */
  startOver(): void {
    this.job = null;
  }

  runSource(inUse: MachineName | undefined, isWatched: boolean): void {
    const { control, workbench } = this;
    this.burner.requireNoJob();
    const program = workbench.program();
    const machine = requireMachineFor(control.bench, workbench.cpu, workbench.name, inUse);
    const target = targetOf(machine.name);
    if (takesProms(target)) this.begin({ input: { workbench }, program, machine, target }, isWatched);
    else this.keyIn(machine);
  }

  runInvertedCopies(name: MachineName): void {
    const { bench } = this.control;
    this.burner.requireNoJob();
    const machine = bench.machine(name);
    const { program, target } = invertedCopyOf(bench, machine);
    this.begin({ input: { program, family: machine.processor.family }, program, machine, target }, false);
  }

  private keyIn({ name }: Machine): void {
    const { burner, control, workbench } = this;
    workbench.run(false, name);
    burner.take({ workbench });
    burner.choose({ target: targetOf(name), dialect: null, from: null });
    this.tell(
      `The ${factsOf(name).title} has no PROM socket, so nothing was burned: the true bytes of ${workbench.name} are in its memory, and running.`,
      burner.view.plan?.cautions ?? [],
    );
    control.offer(remedy('Save image and listing…', { type: 'saveForKeypad' }));
  }

  private begin(order: Order, isWatched: boolean): void {
    const { burner, control } = this;
    const { input, program, machine, target } = order;
    const chips = promSet(program.name, program.image, target);
    for (const { page } of chips) requireFreeSocket(machine, page, program.name);
    requireRoomBesideMonitor(control, machine.name, program.name, program.image);
    const { computer } = control.bench;
    for (const each of [computer, machine]) requireNoBurnByHand(control.bench, each);
    if (canBeBurned(target) && lacksMonitor(control.bench, computer.name))
      throw new Refusal(
        'burning needs the monitor, and one of its PROMs is missing or blank',
        remedy('Restore the monitor', { type: 'restoreMonitor', machine: computer.name }),
      );

    burner.take(input);
    burner.choose({ target, dialect: null, from: null });
    const cautions = [
      ...('workbench' in input ? lacksInstructionsOf(machine, this.workbench) : []),
      ...cautionsThatHold(burner.view.plan?.cautions ?? [], target, [machine.name]),
    ];
    const giveBack = canBeBurned(target) ? borrowBench(control) : undefined;
    this.job = { machine: machine.name, chips: chips.length, isWatched };
    try {
      burner.start({
        sourceId: 'workbench' in input ? sourceIdOf(this.workbench) : undefined,
        giveBack,
        onEnd: (setId, isWhole) => {
          this.job = null;
          if (isWhole) this.plugAndStart(order, setId, cautions);
          else this.discard(control.bench.chips.chips.filter(({ set }) => set?.id === setId));
        },
      });
    } catch (error) {
      this.job = null;
      giveBack?.(control);
      throw error;
    }
  }

  private plugAndStart(
    { input, program, machine, target }: Order,
    setId: number,
    cautions: readonly string[],
  ): void {
    const { control, workbench } = this;
    const members = membersOf(control.bench, setId);
    const isOfSource = 'workbench' in input;
    if (isOfSource) this.removeLastSet(machine.name, program.name, members[0].set.sourceId);
    const places = socketsFor(members, machine.name);
    const displaced = places.flatMap((place) => control.bench.chips.find(place)?.label ?? []);
    members.forEach(({ id }, index) => control.perform({ type: 'moveChip', id, place: places[index] }));
    startFromSockets(control, machine, program.image);

    const isBehind = isOfSource && !holdsProgram(pagesOf(members), target, workbench);
    if (isOfSource && !isBehind) workbench.follower.noteLoaded(machine.name);
    const count = members.length === 1 ? '1 chip' : `${members.length} chips`;
    const toDrawer = displaced.length > 0 ? ` To the drawer: ${displaced.join(', ')}.` : '';
    this.tell(
      `${programName(program.name)} is running from ${count} on the ${fullHolderOf(machine.name)}, where ${polarityInWords(target)}.${toDrawer}`,
      [
        ...(isBehind ? ['the program has changed meanwhile, and this is how it was when burning began'] : []),
        ...cautions,
      ],
    );
  }

  /** It is thrown away only if it is of the same source, and the user has done nothing to any of its chips. */
  private removeLastSet(machine: MachineName, fileName: string, sourceId: string | undefined): void {
    const { control } = this;
    const isUntouched = ({ label, place, set }: Member): boolean =>
      set.sourceId === sourceId && label === chipLabel(fileName, set.page) && isInSocketOf(place, machine);
    for (const setId of new Set(this.ownChips(machine).map(({ set }) => set.id))) {
      const members = membersOf(control.bench, setId);
      if (members.every(isUntouched) && damageToSet(members).length === 0) this.discard(members);
      else
        for (const { id, place } of members)
          if (isInSocketOf(place, machine)) control.perform({ type: 'moveChip', id, place: DRAWER });
    }
  }

  private discard(chips: readonly LabelledChip[]): void {
    for (const { id } of chips) this.control.perform({ type: 'discardChip', id });
  }

  private tell(news: string, cautions: readonly string[]): void {
    const notes = cautions.map((caution) => `\nNote: ${caution}.`).join('');
    this.control.notify(notes === '' ? 'done' : 'warning', news + notes);
  }

  private ownChips(machine: MachineName): Member[] {
    return this.control.bench.chips.chips.filter(
      (chip): chip is Member => chip.set?.sourceId !== undefined && isInSocketOf(chip.place, machine),
    );
  }

  private isBehind(machine: MachineName, members: readonly Member[]): boolean {
    const { workbench } = this;
    const known = this.compared.get(machine);
    if (known && !workbench.sources.isAssembled) return known.isBehind;
    const basis = [workbench.sources.assembly, ...members.map(({ cells }) => cells)];
    if (known?.basis.length === basis.length && known.basis.every((part, index) => part === basis[index]))
      return known.isBehind;
    const isBehind = !holdsProgram(pagesOf(members), members[0].set.target, workbench);
    this.compared.set(machine, { basis, isBehind });
    return isBehind;
  }
}

/** Before anything is burned. An Intellec 8's monitor keeps its sockets, since the next burn needs it. */
function requireFreeSocket(machine: Machine, page: number, fileName: string): void {
  const { sockets, kind, monitorAddress = Infinity } = factsOf(machine.name);
  const address = page * PAGE_BYTES;
  const kept = kind === 'computer' ? monitorAddress : Infinity;
  if (address < kept && socketAt(machine.name, address)) return;
  const end = Math.min(kept, endOfSocketsOf(machine.name));
  const firstFree =
    socketsOf(machine.name)
      .map(addressOfSocket)
      .find((each) => each !== monitorAddress) ?? 0;
  const cause = `${fileName}: it has bytes in the page at ${hexNumber(address)}, and the ${socketHolderOf(machine.name)} has sockets for ${hexNumber(sockets.firstAddress)} to ${hexNumber(end - 1)}`;
  if (!machine.loadImage) throw new InputError(cause);
  throw new Refusal(
    `${cause}. Give it ORG ${hexNumber(firstFree)}, or run it without burning.`,
    remedy('Run it in RAM', {
      type: 'runSource',
      stopAtStart: false,
      ...(machine.name !== COMPUTER && { machine: machine.name }),
    }),
  );
}

/** A bench file can be given away, so the path itself is not kept. */
function sourceIdOf({ sources }: Workbench): string {
  return createHash('sha256')
    .update(sources.state.picked?.path ?? '')
    .digest('hex')
    .slice(0, SOURCE_ID_DIGITS);
}
