// Each machine is saved by name with a version of its own. test/new-machine has a real one come and go.

import { gunzipSync } from 'node:zlib';
import { afterEach, expect, test } from 'vitest';
import { MACHINES } from '../../../src/main/emulator/machines/index';
import { DamagedBench, decodeBench } from '../../../src/main/host/saving/bench-file';
import { sortMachines } from '../../../src/main/host/saving/saved-machines';
import { scratchFolder } from '../scratch-folder';
import { busyBench, fileOf, launch } from './benches';

const TEXT = gunzipSync(await fileOf(busyBench().work.snapshot().saved)).toString();

function edited(edit) {
  const json = JSON.parse(TEXT);
  edit(json.state.bench, json);
  return Buffer.from(JSON.stringify(json));
}

const BUSICOM = { ...MACHINES.busicom };
afterEach(() => void Object.assign(MACHINES.busicom, { migrations: undefined }, BUSICOM));

test('one that is absent starts new, with its monitor, beside the others', () => {
  const file = edited((bench, json) => {
    delete bench.machines.mod80;
    delete json.factoryMonitors.mod80;
    bench.chips.chips = bench.chips.chips.filter(({ place }) => place.machine !== 'mod80');
    bench.teletype.keyboard = { ...bench.teletype.keyboard, queue: [], sent: 0 };
  });
  const { bench, perform, run, paper } = launch(scratchFolder({ 'bench.intellec': file })(''));
  expect([bench.computer.isPowered, bench.kit.isPowered]).toEqual([false, true]);
  perform({ type: 'startMonitor' });
  run(5);
  expect(paper()).toMatch(/MONITOR\n\.$/);
});

test('one that is unknown is carried along untouched, with its chips', async () => {
  const later = { version: 7, clock: 'of another kind', state: { rom: { base64: 'AAEC' } } };
  const chip = { id: 50, place: { in: 'socket', machine: 'later', socket: 40 }, part: '8755' };
  const file = edited((bench) => {
    Object.assign(bench, { kit: 'later', cables: { teletype: 'later', crt: 'mod80' } });
    bench.machines.later = later;
    bench.chips = { chips: [...bench.chips.chips, chip], nextId: 51 };
  });
  const { bench, work, run } = launch(scratchFolder({ 'bench.intellec': file })(''));
  expect([bench.kit.name, bench.cables.teletype.machine.name]).toEqual(['sim4-02', 'mod80']);
  run(3);
  const saved = JSON.parse(gunzipSync(await fileOf(work.snapshot().saved)).toString()).state.bench;
  expect([saved.machines.later, saved.chips.chips.at(-1)]).toEqual([later, chip]);
});

test.each([
  ['a later form of the Busicom', (bench) => (bench.machines.busicom = { version: 2 })],
  [
    'cannot read all of it',
    (bench, json) => {
      bench.machines.later = { version: 1 };
      json.state.workbench.sources.cpu = '8086';
    },
  ],
])('a newer save is refused, but not as damaged: %s', (cause, edit) => {
  const decode = () => decodeBench('test', edited(edit));
  expect(decode).toThrow(new RegExp(`a newer version saved it.*${cause}`));
  expect(decode).not.toThrow(DamagedBench);
});

test("an older one goes through its machine's migrations, from its own version on", () => {
  const step = (name) => (state) => ({ ...state, steps: [...(state.steps ?? []), name] });
  Object.assign(MACHINES.busicom, { version: 3, migrations: [step('1 to 2'), step('2 to 3')] });
  const migrated = (version) =>
    sortMachines(JSON.parse(edited((bench) => (bench.machines.busicom.version = version)).toString())).known
      .state.bench.machines.busicom;
  expect([1, 2, 3].map(migrated)).toMatchObject([
    { version: 3, state: { steps: ['1 to 2', '2 to 3'] } },
    { version: 3, state: { steps: ['2 to 3'] } },
    { version: 3, state: expect.not.objectContaining({ steps: expect.anything() }) },
  ]);
});
