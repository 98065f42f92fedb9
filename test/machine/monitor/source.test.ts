import { expect, test } from 'vitest';
import monitorSource from '../../../resources/firmware/monitor/monitor.asm?source';
import { assemble } from '../../../src/main/assembler/assemble';

test('it fits eight PROMs at 3800H, with five characters to a name', () => {
  const { image, errors } = assemble({ name: 'monitor', text: monitorSource }, { significantCharacters: 5 });
  expect(errors).toEqual([]);
  expect(image.segments.map(({ address }) => address)).toEqual([0x3800]);
  expect(image.segments[0].bytes.length).toBeLessThanOrEqual(2048);
});

test("its source fits the teletype's line", () => {
  expect(monitorSource.split(/\r?\n/).filter((line) => !/^[ -~]{0,72}$/.test(line))).toEqual([]);
});
