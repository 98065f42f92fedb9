import { expect, test } from 'vitest';
import { type Place, PROGRAMMER } from '../../src/preload/protocol';
import { assembled, Operator } from './operator';

const MINUTE = 60;

function withBurnedChip(part: '1702A' | '1602A' = '1702A') {
  const operator = new Operator();
  operator.perform({ type: 'addChip', place: { in: 'drawer' }, part, cells: new Uint8Array(256).fill(0xa5) });
  const { id } = operator.bench.chips.chips.at(-1)!;
  return {
    operator,
    move: (place: Place) => operator.perform({ type: 'moveChip', id, place }),
    firstCell: () => operator.bench.chips.get(id).cells[0],
  };
}

test('erasing takes a quarter of an hour without a break', () => {
  const { operator, move, firstCell } = withBurnedChip();
  move({ in: 'eraser' });
  operator.runFor(14 * MINUTE);
  move({ in: 'drawer' });
  operator.runFor(5 * MINUTE);
  move({ in: 'eraser' });
  operator.perform({ type: 'addChip', place: { in: 'eraser' } });
  operator.runFor(14 * MINUTE);
  expect(firstCell()).toBe(0xa5);
  operator.runFor(MINUTE);
  expect([firstCell(), operator.bench.isIdle]).toEqual([0, true]);
});

test('a 1602A cannot be erased', () => {
  const { move, operator } = withBurnedChip('1602A');
  expect(() => move({ in: 'eraser' })).toThrow('no window');
  expect(operator.bench.chips.chips.at(-1)?.place).toEqual({ in: 'drawer' });
});

test('a program burned into a chip and fitted at 3000H runs', () => {
  const operator = new Operator();
  operator.poke(
    0x100,
    assembled(" ORG 3000H\n MVI C,'!'\n CALL 3809H\n JMP DONE\nDONE: HLT").segments[0].bytes,
  );
  operator.insertProm();
  operator.set('PRGM PROM PWR');
  operator.type('P100,1FF,0\r');
  operator.perform({
    type: 'moveChip',
    id: operator.bench.chips.find(PROGRAMMER)!.id,
    place: { in: 'card', socket: 0 },
  });
  expect(operator.type('G3000\r')).toBe('G3000\r\r\n!');
});
