import { expect, test } from 'vitest';
import editorSource from '../../../resources/firmware/editor/editor.asm?source';
import { assemble } from '../../../src/main/assembler/assemble';

test('it starts at 0010H, with five characters to a name', () => {
  const { image, errors } = assemble({ name: 'editor', text: editorSource }, { significantCharacters: 5 });
  expect(errors).toEqual([]);
  expect(image.segments.map(({ address }) => address)).toEqual([0x10]);
});

test("its source fits the teletype's line", () => {
  expect(editorSource.split(/\r?\n/).filter((line) => !/^[ -~]{0,72}$/.test(line))).toEqual([]);
});
