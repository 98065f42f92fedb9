import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Command, EditorModel, typed } from './editor-model';
import { EditorOperator } from './editor-operator';

// So few characters make searches succeed often; brackets and digits must not be taken for commands.
const character = fc.constantFrom(...'AAAABBBB\r<>1');
const text = (maxLength: number) => fc.string({ unit: character, minLength: 1, maxLength, size: 'max' });
const sought = fc.oneof({ arbitrary: text(2), weight: 12 }, text(20));
const smallCount = fc.constantFrom('', '-', '+', '0', '-0', '2', '-2', '3', '256', '258', '-259');
const count = fc.oneof({ arbitrary: smallCount, weight: 4 }, fc.integer({ min: -999, max: 999 }).map(String));

const simple: fc.Arbitrary<Command> = fc.oneof(
  { arbitrary: fc.record({ letter: fc.constantFrom('A', 'B', 'B', 'Z') }), weight: 10 },
  { arbitrary: fc.record({ letter: fc.constantFrom('C', 'L', 'T'), count }), weight: 24 },
  { arbitrary: fc.record({ letter: fc.constantFrom('D', 'K', 'W'), count }), weight: 10 },
  { arbitrary: fc.record({ letter: fc.constant('I'), text: text(8) }), weight: 8 },
  { arbitrary: fc.record({ letter: fc.constant('F'), text: sought }), weight: 4 },
  { arbitrary: fc.record({ letter: fc.constant('S'), text: sought, replacement: text(4) }), weight: 5 },
  fc.record({ letter: fc.constantFrom('N', 'G') }),
);
const orIteration = (inner: fc.Arbitrary<Command>): fc.Arbitrary<Command> =>
  fc.oneof(
    { arbitrary: simple, weight: 5 },
    fc.record({ letter: fc.constant('<'), count: smallCount, body: fc.array(inner, { maxLength: 3 }) }),
  );
const commandString = fc.array(orIteration(orIteration(simple)), { minLength: 1, maxLength: 8 });
const tape = text(100).map((keys) => `${keys}\r`.replaceAll('\r', '\r\n').repeat(4));

test('random command strings print, punch and leave what the model does', () => {
  const property = fc.property(
    tape,
    fc.array(commandString, { minLength: 6, maxLength: 6 }),
    (source, strings) => {
      const model = new EditorModel(source);
      const editor = new EditorOperator({ ramKilobytes: 8 });
      editor.mountTape(source, 'fast');
      for (const commands of [[{ letter: 'A' } as const], ...strings]) {
        // The closing 0C keeps a final text's ESC from ending the string early.
        const closed: Command[] = [...commands, { letter: 'C', count: '0' }];
        expect(editor.run(typed(closed))).toBe(model.run(closed));
      }
      const mark: Command = { letter: 'I', text: '#' };
      expect(editor.run('I#')).toBe(model.run([mark]));
      expect(editor.finish()).toBe(model.punched + model.text + model.tape);
    },
  );
  fc.assert(property, { seed: 1974, numRuns: 40 });
});
