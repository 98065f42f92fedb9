import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Paper, type PaperState } from '../../src/main/emulator/bench/teletype/paper';
import { PaperFeed } from '../../src/main/host/view/paper-feed';
import { PaperCopy } from '../../src/renderer/teletype/paper-copy';

test("however the roll is printed on, torn off or wound back, the window's copy ends the same", () => {
  const event = fc.constantFrom(
    'A',
    'B',
    ' ',
    '\r',
    '\n',
    '\n'.repeat(2_500),
    'frame',
    'frame',
    'save',
    'restore',
    'tear',
  );
  fc.assert(
    fc.property(fc.array(event, { maxLength: 40, size: 'max' }), (events) => {
      const paper = new Paper();
      const [feed, copy] = [new PaperFeed(paper), new PaperCopy()];
      let saved: PaperState = paper.save();
      for (const what of events) {
        if (what === 'frame') void copy.apply(feed.next());
        else if (what === 'save') saved = paper.save();
        else if (what === 'restore') paper.restore(saved);
        else if (what === 'tear') paper.tearOff();
        else for (const character of what) paper.print(character.charCodeAt(0));
      }
      for (let update = feed.next(); update; update = feed.next()) void copy.apply(update);
      const { lines, column } = paper.roll;
      expect([JSON.stringify(copy.whole.lines.slice(-lines.length)), copy.whole.column]).toEqual([
        JSON.stringify(lines),
        column,
      ]);
    }),
    { seed: 33, numRuns: 300 },
  );
});
