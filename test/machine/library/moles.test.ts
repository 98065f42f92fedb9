import { expect, test } from 'vitest';
import { LibraryOperator, SIGN_ON } from './library-operator';

/** Plays to the end. `answer` gives the switches to flip for each mole. */
function play(answer: (lamp: number, index: number) => number, { delay = 0.1, wait = 0 } = {}) {
  const operator = new LibraryOperator('moles');
  const lamps = () => operator.bench.machines.mod80.io.lampLatch;
  const runWhile = (going: () => boolean) => {
    for (let ticks = 0; going(); ticks++) {
      expect(ticks).toBeLessThan(100);
      operator.runFor(0.05);
    }
  };
  operator.startTyping('G100\r');
  operator.runUntilPrinted('SENSE ON.\r\n');
  operator.runFor(wait);
  operator.setSwitches(0);
  operator.set('SENSE');
  const rules = operator.printed;
  const moles: number[] = [];
  let switches = 0;
  for (;;) {
    runWhile(() => lamps() === 0 || lamps() === 0xff);
    const lamp = lamps();
    if (lamp === 0x55 || lamp === 0xaa) break;
    operator.runFor(delay);
    if (lamps() === lamp) switches ^= answer(lamp, moles.length);
    moles.push(lamp);
    operator.setSwitches(switches << 8);
    runWhile(() => lamps() === lamp);
  }
  expect(operator.printed).toBe(rules);
  operator.set('SENSE', false);
  return { moles, score: operator.runUntilPrinted(SIGN_ON).replace(SIGN_ON, ''), lamps: lamps() };
}

test('a quick player hits every mole, and a later start brings other moles', () => {
  const game = play((lamp) => lamp);
  expect(game).toMatchObject({ score: 'YOU HIT 20 OF 20', lamps: 20 });
  expect(new Set(game.moles).size).toBeGreaterThan(4);
  expect(play((lamp) => lamp, { wait: 0.3 }).moles).not.toEqual(game.moles);
});

test('a wrong switch, every switch at once, and no switch all miss', () => {
  const answers = (lamp: number) => [lamp, lamp === 1 ? 2 : 1, 0xff, 0];
  expect(play((lamp, index) => answers(lamp)[index % 4]).score).toBe('YOU HIT 5 OF 20');
});

test('the last five moles stay for less than 1.2 seconds', () => {
  expect(play((lamp) => lamp, { delay: 1.18 }).score).toBe('YOU HIT 15 OF 20');
});

test('before the game BREAK leaves it, and switches that look like a key do not', () => {
  const operator = new LibraryOperator('moles');
  operator.type('G100\r');
  operator.setSwitches(0x0200);
  for (let flips = 0; flips < 20; flips++) {
    operator.set('SENSE', flips % 2 === 0);
    expect(operator.runFor(0.01)).toBe('');
  }
  expect(operator.runFor(1)).toBe('');
  operator.pressBreak();
  expect(operator.settle()).toContain(SIGN_ON);
});
