import { expect, test } from 'vitest';
import { atTheWorkbench } from './at-the-workbench';

const source = (padding: number, label = 'TOTAL') =>
  ` ORG 100H\n${' NOP\n'.repeat(padding)} LXI H,1234H\n STA ${label}\n HLT\n${label}: DB 0\n`;

async function watching(from: string, text: string, { runsFirst = true } = {}) {
  const desk = await atTheWorkbench({ 'main.asm': text });
  const start = async () => {
    await desk.ask({ type: 'runSource', stopAtStart: false });
    desk.run(0.1);
  };
  if (runsFirst) await start();
  await desk.ask({ type: 'addWatch', on: 'written', from, to: '', condition: '', passes: 0 });
  return {
    ...desk,
    runEdited: async (edited: string) => (await desk.edit(edited), start()),
    watched: () => [desk.view().debugger.watches[0].text, desk.live.debug.target.breakpoints[0].low],
  };
}

test('a breakpoint follows its label, each time that the program is loaded', async () => {
  const { runEdited, watched, live } = await watching('TOTAL', source(0));
  for (const padding of [4, 1]) {
    await runEdited(source(padding));
    expect([...watched(), live.debug.stop?.reason]).toEqual(['TOTAL written', 0x107 + padding, 'watch']);
  }
});

test('a number, or the value that a register had, stays where it is under its new name', async () => {
  const byNumber = await watching('107H', source(0));
  await byNumber.runEdited(source(4));
  expect(byNumber.watched()).toEqual(['107H written', 0x107]);

  const byRegister = await watching('RHL', source(0));
  await byRegister.ask({ type: 'setRegister', machine: 'mod80', name: 'H', value: 0 });
  await byRegister.runEdited(source(4));
  expect(byRegister.watched()).toEqual(['1234H written', 0x1234]);
});

test('a label that has gone is told of, and followed when it comes back', async () => {
  const { runEdited, watched, view } = await watching('TOTAL', source(0));
  await runEdited(source(4, 'SUM'));
  expect(view().notice.text).toContain('A breakpoint stays at 107H: TOTAL is not');
  await runEdited(source(2));
  expect(watched()).toEqual(['TOTAL written', 0x109]);
});

test('a number that turns out to be a label too is told of', async () => {
  const { runEdited, view } = await watching('ACC', source(0, 'ACC'), { runsFirst: false });
  await runEdited(source(0, 'ACC'));
  expect(view().notice.text).toContain('ACC may be the symbol .ACC or the number 0ACC');
});
