import { describe, expect, test } from 'vitest';
import assemblerTape from '../../../resources/firmware/assembler/assembler.asm?object';
import assemblerSource from '../../../resources/firmware/assembler/assembler.asm?source';
import editorTape from '../../../resources/firmware/editor/editor.asm?object';
import editorSource from '../../../resources/firmware/editor/editor.asm?source';
import monitorTape from '../../../resources/firmware/monitor/monitor.asm?object';
import monitorSource from '../../../resources/firmware/monitor/monitor.asm?source';
import { AssemblerOperator, imageOn } from './assembler-operator';

describe("on the 16K machine the resident assembler gives the cross assembler's bytes for", () => {
  test.each([
    ['the monitor', monitorSource, monitorTape],
    ['the editor', editorSource, editorTape],
    ['itself', assemblerSource, assemblerTape],
  ])('%s', (_, source, tape) => {
    expect(new AssemblerOperator().objectOf(source)).toEqual(imageOn(tape));
  });
});

test("the assembler's source fits the teletype's 72 columns, in ASCII", () => {
  const misfits = assemblerSource.split(/\r?\n/).filter((line) => !/^[ -~]{0,72}$/.test(line));
  expect(misfits).toEqual([]);
});
