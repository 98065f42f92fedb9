// The 4004 kits, of which one at a time is on the bench, and the plug that can join a SIM4 to the teletype.

import { trueBytesOf } from '../../formats/prom-target';
import { PAGE_BYTES } from '../chips/i4001';
import type { Scheduler } from '../bench/scheduler';
import { At4004 } from '../machines/at4004/board';
import { type Board, type BoardState, PROGRAM_BYTES } from '../mcs4/board';
import { Busicom } from '../machines/busicom/board';
import { KIT_NAMES, type KitName, KITS, SOCKET_TARGET } from './catalogue';
import { diagnose, type Sockets } from '../mcs4/diagnosis';
import { KitClock, type KitClockState } from '../running/lagging-runner';
import { Sim4 } from '../machines/sim4/board';
import { TeletypeLine, type TeletypeLineState } from '../machines/sim4/teletype-line';

/** What a board can do to the teletype. */
export interface TeletypeCable {
  receive(byte: number): void;
  setReaderRelay(closed: boolean): void;
}

export interface KitsState {
  readonly chosen: KitName;
  readonly isPowered: boolean;
  /** Null while the teletype is plugged into the Intellec. */
  readonly teletypeLine: TeletypeLineState | null;
  readonly clock: KitClockState;
  readonly boards: Readonly<Record<KitName, BoardState>>;
}

export class Kits {
  readonly boards = {
    'sim4-01': new Sim4('sim4-01'),
    'sim4-02': new Sim4('sim4-02'),
    at4004: new At4004(),
    busicom: new Busicom(),
  } as const;
  readonly clock: KitClock;
  private name: KitName = 'sim4-02';
  private line: TeletypeLine | null = null;
  /** These follow from where the chips are, so they are not saved. */
  private readonly seated = new Map<KitName, { readonly sockets: Sockets; diagnosis?: string | null }>();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly teletype: TeletypeCable,
  ) {
    this.clock = new KitClock(scheduler, () => this.deliver());
  }

  get chosen(): KitName {
    return this.name;
  }

  get board(): Board {
    return this.boards[this.name];
  }

  get isPowered(): boolean {
    return this.clock.isStarted;
  }

  /** Null while the teletype is plugged into the Intellec. */
  get teletypeLine(): TeletypeLine | null {
    return this.line;
  }

  /** Why the chips in the chosen board are not likely to work. */
  get diagnosis(): string | null {
    const seated = this.seated.get(this.name);
    if (seated && seated.diagnosis === undefined) seated.diagnosis = diagnose(seated.sockets);
    return seated?.diagnosis ?? null;
  }

  /** The kit that was on the bench is switched off, and keeps its chips. */
  choose(name: KitName): void {
    if (name !== this.name) this.setPower(false);
    this.name = name;
  }

  /** A SIM4 takes the teletype when it is switched on, and gives it back when it is switched off. */
  setPower(on: boolean): void {
    if (on === this.isPowered) return;
    if (on) {
      this.board.powerOn();
      this.clock.start(this.board);
    } else {
      this.clock.stop();
      this.board.reset();
    }
    this.plugTeletype(on);
  }

  /** Only a SIM4 that is switched on can take it. */
  plugTeletype(intoKit: boolean): void {
    const { board } = this;
    const sim4 = intoKit && this.isPowered && board instanceof Sim4 ? board : undefined;
    if (sim4 === this.line?.board) return;
    this.line = sim4 ? new TeletypeLine(sim4, this.clock, this.scheduler) : null;
    this.line?.noteUse();
    this.teletype.setReaderRelay(sim4?.isRelayClosed ?? false);
  }

  /** Makes a change to a board at the present moment, whether or not it is the one that runs. */
  change(board: Board, change: () => void): void {
    if (board === this.board) this.clock.disturb(change);
    else change();
  }

  /** An empty socket's pins float high, which these boards read as NOP. */
  seatChips(cellsAt: (board: KitName, socket: number) => Uint8Array | null): void {
    for (const name of KIT_NAMES) {
      const sockets = Array.from({ length: KITS[name].sockets }, (_, socket) => cellsAt(name, socket));
      const before = this.seated.get(name)?.sockets;
      if (sockets.every((cells, socket) => cells === (before?.[socket] ?? null))) continue;
      this.seated.set(name, { sockets });
      const program = new Uint8Array(PROGRAM_BYTES);
      for (const [socket, cells] of sockets.entries())
        if (cells) program.set(trueBytesOf(SOCKET_TARGET, cells), socket * PAGE_BYTES);
      this.change(this.boards[name], () => this.boards[name].load(program));
    }
  }

  save(): KitsState {
    const boards = Object.fromEntries(KIT_NAMES.map((name) => [name, this.boards[name].save()]));
    return {
      chosen: this.name,
      isPowered: this.isPowered,
      teletypeLine: this.line?.save() ?? null,
      clock: this.clock.save(),
      boards: boards as Record<KitName, (typeof boards)[string]>,
    };
  }

  restore({ chosen, isPowered, teletypeLine, clock, boards }: KitsState): void {
    this.name = chosen;
    for (const name of KIT_NAMES) (this.boards[name] as Board).restore(boards[name]);
    const { board } = this;
    this.clock.restore(clock, isPowered ? board : null);
    this.line =
      teletypeLine && board instanceof Sim4 ? new TeletypeLine(board, this.clock, this.scheduler) : null;
    if (teletypeLine) this.line?.restore(teletypeLine);
  }

  /** Hands over what a SIM4 has sent since the last tick. With no teletype plugged in, it goes nowhere. */
  private deliver(): void {
    const { board, line, teletype } = this;
    if (!(board instanceof Sim4)) return;
    if (board.isInMotion) line?.noteUse();
    const [bytes, relayMoves] = [board.line.takeSent(), board.takeRelayMoves()];
    if (line === null) return;
    for (const byte of bytes) teletype.receive(byte);
    for (const closed of relayMoves) teletype.setReaderRelay(closed);
  }
}
