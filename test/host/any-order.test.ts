// The bridge's requests in any order, against a model of what the user owns. INTELLEC_MODEL_RUNS makes it longer.

import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/main/formats/input-error';
import { decodeBench } from '../../src/main/host/saving/bench-file';
import { NOTHING_UNKNOWN } from '../../src/main/host/saving/saved-machines';
import { anyRequest } from './any-request';
import { atTheWorkbench } from './at-the-workbench';
import { fileOf } from './saving/benches';

const mainWith = (m: number) => ` INCLUDE n.inc\n NOP\nLOOP: LDM N\n LDM ${m}\n JUN LOOP\n`;
const includeWith = (n: number) => `N EQU ${n}\n`;
const TEXTS = { 'main.asm': mainWith, 'n.inc': includeWith };

/** The cells for a SIM4, worked out from the two texts and not by the assembler. */
function cellsFor(main: string, include: string) {
  const [m, n] = [/LDM (\d+)/.exec(main)?.[1], /^N EQU (\d+)\n$/.exec(include)?.[1]].map(Number);
  if (main !== mainWith(m) || Number.isNaN(n)) return undefined;
  const cells = new Uint8Array(256);
  cells.set([0x00, 0xd0 + n, 0xd0 + m, 0x40, 0x01].map((byte) => byte ^ 0xff));
  return cells;
}

const hexOf = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const cellsOf = ({ cells }) => cells;
const framesOf = ({ frames }) => frames;
/** Burning and punching only ever add to what is there. */
const covers = (now: Uint8Array, before: Uint8Array) =>
  Array.from({ length: Math.max(0, now.length - before.length + 1) }).some((_, offset) =>
    before.every((byte, at) => (now[offset + at] & byte) === byte),
  );

class User {
  /** What the user has asked to be rid of. */
  private readonly givenUp = new Set<string>();
  private burning: Uint8Array | undefined;
  private burnsWorkbench = false;
  setsChecked = 0;

  constructor(readonly desk: Awaited<ReturnType<typeof atTheWorkbench>>) {}

  /** As a save would hold them, so also while the bench is wound back. */
  get things() {
    const { chips, shelf, teletype, fast } = this.desk.live.save().bench;
    return {
      chips: chips.chips.filter(({ label, cells }) => !/ page \d+$/.test(label) && cells.some(Boolean)),
      onReaders: [teletype, fast].flatMap(({ reader }) => reader.tape ?? []),
      tapes: [...shelf.tapes, teletype.punch, fast.punch].filter(({ frames }) => frames.length > 0),
    };
  }

  async ask(request, answer = 'main.asm', confirms = false) {
    const { desk } = this;
    const { bench, sources } = desk;
    const unsaved = sources.state.files.filter(({ isChanged }) => isChanged);
    const asked = desk.questions.length;
    const doomed =
      request.type === 'discardChip'
        ? bench.chips.chips
        : request.type === 'discardTape'
          ? bench.shelf.tapes
          : [];
    for (const { id, cells, frames } of doomed)
      if (id === request.id) this.givenUp.add(hexOf(cells ?? frames));
    const expected = request.type === 'startBurning' ? this.expectedCells() : undefined;

    await this.losingNothing(async () => {
      try {
        await desk.ask(request, desk.path(answer), confirms);
      } catch (error) {
        if (error instanceof InputError) return;
        throw error;
      }
      if (request.type === 'startBurning') this.burning = expected;
      if (request.type === 'burnSource') this.burnsWorkbench = true;
      if (/ProgramToBurn|Lesson/.test(request.type)) this.burnsWorkbench = false;
    });

    const isMeant =
      /editSource|reloadSource/.test(request.type) || (confirms && desk.questions.length > asked);
    for (const { text } of isMeant ? [] : unsaved)
      expect(sources.state.files.map((file) => file.text)).toContain(text);
    for (const { name, text } of sources.state.files) {
      const wasSaved =
        unsaved.some((file) => file.name === name && file.text === text) && !sources.file(name).isChanged;
      if (wasSaved) expect(readFileSync(sources.pathOf(name), 'utf8')).toBe(text);
    }
  }

  run(seconds: number) {
    return this.losingNothing(() => this.desk.run(seconds));
  }

  /** With nothing holding the machine, whatever is under way comes to its end. */
  async finish() {
    const { live } = this.desk;
    await this.ask({ type: 'leaveLesson' });
    await this.ask({ type: 'pause' });
    this.desk.settle();
    if (!live.burner.isBurning) return;
    await this.ask({ type: 'returnToPresent' });
    for (const name of ['WAIT', 'SRCH-WAIT', 'MEM ACCESS', 'I/O ACCESS'])
      await this.ask({ type: 'setSwitch', name, on: false });
    await this.ask({ type: 'resume' });
    await this.losingNothing(this.desk.finishBurn);
  }

  private expectedCells() {
    const { sources, live, path } = this.desk;
    const { picked, cpu } = sources.state;
    if (!this.burnsWorkbench || picked?.path !== path('main.asm') || cpu !== '4004') return undefined;
    const [main, include] = Object.keys(TEXTS).map((name) => {
      const file = sources.state.files.find((candidate) => candidate.name === name);
      return file?.isChanged || !existsSync(path(name))
        ? (file?.text ?? '')
        : readFileSync(path(name), 'utf8');
    });
    return live.burner.view.target === 'sim4' ? cellsFor(main, include) : undefined;
  }

  private async losingNothing(action: () => unknown) {
    const { bench, live } = this.desk;
    const before = this.things;
    const { notice } = live;
    await action();
    this.desk.view();
    // Burn and run may throw away the chips that it has made itself.
    for (const { cells, place, set } of [...before.chips, ...bench.chips.chips])
      if (place.in === 'eraser' || set?.sourceId) this.givenUp.add(hexOf(cells));

    const now = this.things;
    const lost = (was: Uint8Array[], are: Uint8Array[]) =>
      was
        .filter((bytes) => !are.some((other) => covers(other, bytes)))
        .map(hexOf)
        .filter((hex) => !this.givenUp.has(hex));
    expect(lost(before.chips.map(cellsOf), now.chips.map(cellsOf)), 'chips').toEqual([]);
    expect(lost(before.tapes.map(framesOf), [...now.tapes, ...now.onReaders].map(framesOf)), 'tapes').toEqual(
      [],
    );

    if (live.burner.isBurning) return;
    if (
      this.burning &&
      live.control.notice !== notice &&
      live.control.notice.text.startsWith('Burned and checked')
    ) {
      expect(bench.chips.chips.filter(({ set }) => set).map(({ cells }) => cells)).toContainEqual(
        this.burning,
      );
      this.setsChecked++;
    }
    this.burning = undefined;
  }
}

function step(name: string, values: object, act: (user: User, values) => unknown) {
  return fc.record(values).map((chosen) => ({
    act: (user: User) => act(user, chosen),
    toString: () => `${name} ${fc.stringify(chosen)}`,
  }));
}

const file = fc.constantFrom(...Object.keys(TEXTS));
const ANSWERS = ['main.asm', 'main.asm', 'chip.bin', 'out', 'out/copy.asm', 'missing.hex'];

const anyStep = fc.oneof(
  {
    weight: 14,
    arbitrary: step(
      'ask',
      { request: anyRequest, answer: fc.constantFrom(...ANSWERS), confirms: fc.boolean() },
      (user, { request, answer, confirms }) => user.ask(request, answer, confirms),
    ),
  },
  {
    weight: 3,
    arbitrary: step('run', { seconds: fc.constantFrom(0.01, 2, 20) }, (user, { seconds }) =>
      user.run(seconds),
    ),
  },
  step(
    'edit',
    { file, value: fc.nat(15), breakLines: fc.subarray([4]) },
    (user, { file, value, breakLines }) =>
      user.ask({ type: 'editSource', file, text: TEXTS[file](value), breakLines }),
  ),
  step('change on disk', { file, value: fc.option(fc.nat(15)) }, ({ desk }, { file, value }) =>
    value === null
      ? rmSync(desk.path(file), { force: true })
      : writeFileSync(desk.path(file), TEXTS[file](value)),
  ),
  step('plan', {}, async (user) => {
    await user.ask({ type: 'burnSource' });
    await user.ask({ type: 'setBurnChoices', target: 'sim4', dialect: null, from: null });
  }),
  step('burn', { waits: fc.boolean() }, async (user, { waits }) => {
    await user.ask({ type: 'startBurning' });
    await (waits ? user.finish() : user.run(80));
  }),
  step('go back', { tenths: fc.nat(10) }, async (user, { tenths }) => {
    const { bench, live } = user.desk;
    await user.ask({ type: 'pause' });
    const at = bench.now - Math.floor((tenths * (bench.now - live.debug.timeline.earliest)) / 10);
    await user.ask({ type: 'goBackTo', at });
  }),
);

test(
  'in any order, nothing vanishes unasked, a burned set is its source, and nothing hangs',
  { timeout: 3_600_000 },
  async () => {
    let setsChecked = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { minLength: 1, maxLength: 70, size: 'max' }), async (steps) => {
        const user = new User(
          await atTheWorkbench({
            'main.asm': mainWith(1),
            'n.inc': includeWith(1),
            'chip.bin': new Uint8Array(256).fill(0x5a),
            'out/note': '',
          }),
        );
        await user.ask({ type: 'burnSource' });
        await user.ask({ type: 'setBurnChoices', target: 'sim4', dialect: null, from: null });
        for (const { act } of steps) await act(user);
        await user.finish();
        const { live } = user.desk;
        live.bench.catchUp();
        const saved = { factoryMonitors: {}, state: live.save(), unknown: NOTHING_UNKNOWN };
        expect(decodeBench('saved', await fileOf(saved)).state.bench.chips).toEqual(saved.state.bench.chips);
        setsChecked += user.setsChecked;
      }),
      { seed: 1702, numRuns: Number(process.env.INTELLEC_MODEL_RUNS ?? 50) },
    );
    expect(setsChecked).toBeGreaterThan(10);
  },
);
