import { readFileSync, writeFileSync } from 'node:fs';
import { writeIntelHex } from '../../src/main/formats/intel-hex';
import { expect, test } from './desk';

test('from a cold machine to a burned PROM in a file', async ({ desk }) => {
  await desk.switch('POWER').uncheck();
  await desk.expectLamps({ RUN: false, HALT: false });
  await desk.switch('POWER').check();
  await desk.expectLamps({ RUN: false, HALT: true });

  await desk.switch('MEM ACCESS').check();
  await desk.setSwitches(0);
  await desk.button('LOAD').click();
  await desk.expectLamps({ HOLD: true, DA: true });
  await desk.expectRow('DATA', 0);
  for (const [address, byte] of [0xc3, 0x00, 0x38].entries()) {
    await desk.setSwitches(byte, 8);
    await desk.button('DEP').click();
    await desk.expectRow('ADDRESS', address);
    await desk.expectRow('DATA', byte);
    await desk.button('INCR').click();
  }
  await desk.switch('MEM ACCESS').uncheck();
  await desk.button('RESET').click();
  await desk.expectPaperToEnd(/MONITOR[^]*MONITOR.*\n\.$/);
  await desk.expectLamps({ RUN: true, HALT: false });

  const page = Uint8Array.from({ length: 256 }, (_, index) => 37 * index + 11);
  writeFileSync(
    await desk.willChoose('page.hex'),
    writeIntelHex({ segments: [{ address: 0x100, bytes: page }] }),
  );
  await desk.button('Open tape…', 'Reader').click();
  await expect(desk.group('Reader')).toContainText('page.hex');
  await desk.switch('Full speed').check();
  await desk.type('R\n', '.R\n.');

  await desk.button('PRGM PROM socket').click();
  await expect(desk.group('Chip in hand')).toContainText('blank 1702A');
  await desk.switch('PRGM PROM PWR').check();
  await desk.type('P100,1FF,0\n', /\.P100,1FF,0\n+\.$/);
  await desk.type('C100\n', '.C100\n.');

  const saved = await desk.willChoose('my chip.bin');
  await desk.button('Save chip…').click();
  await expect(desk.page.getByRole('status')).toContainText('Saved my chip.bin');
  expect([...readFileSync(saved)]).toEqual([...page]);
});
