// Every fenced block of the manual is taken from its page and tried on the built command line, or has a reason here or in SAMPLES.

import { describe, expect, test } from 'vitest';
import { blocksOf, blockWith, commandsOf, PATHS, textOf } from './blocks';
import { READERS_FILES } from './readers-files';
import { SAMPLES } from './samples';
import { NAMES_A_PORT, Shell } from './shell';

const LEFT_OUT: Record<string, RegExp> = {
  'it names a real serial port, or a TCP port; test/cli/lines.test.ts brings its own': NAMES_A_PORT,
  'it installs, or opens the window; test/e2e/installing.spec.ts does both':
    /^(npm (ci|start|test|pack|install --global \S+)|intellec)$/,
  'it changes the system, as root': /^sudo /,
  "it is a script of the project's, which runs for minutes": /^npm run /,
  'test/machine/printing-calculator/manual.test.ts runs it from the page':
    /^npx intellec kit busicom --rom printing-calculator /,
};

/** What a page says in words that its commands print. */
const SAID_TO_PRINT: Record<string, string> = {
  'README.md': '.C100\n.',
  'docs/intellec-4.md': 'HELLO FROM A 4004',
  'docs/intellec-4-monitor.md': 'HELLO FROM A 4004',
  'docs/library.md': ' 89\n97\n',
  'docs/sim4-simulator.md': 'BPPPPPPPPF BNNNNPPNPF',
  'docs/mod-8.md': 'HELLO FROM 1973',
};

const commandsOn = (path: string) => blocksOf(path).flatMap((block) => commandsOf(block) ?? []);
const isRun = ({ line }: { line: string }) => !Object.values(LEFT_OUT).some((pattern) => pattern.test(line));
const checksOn = (path: string) =>
  Object.entries(SAMPLES[path] ?? {}).filter(([, check]) => typeof check !== 'string');

// The commands are written for a POSIX shell.
describe.skipIf(process.platform === 'win32')('the examples run as printed', () => {
  test.each(PATHS.filter((path) => commandsOn(path).some(isRun) || checksOn(path).length > 0))(
    '%s',
    (path) => {
      const shell = new Shell();
      READERS_FILES[path]?.(shell);
      let printed = '';
      for (const { line, shown } of commandsOn(path).filter(isRun)) {
        const { stdout, stderr } = shell.run(line);
        expect(stderr, line).toBe('');
        if (shown !== undefined) expect(stdout.replaceAll(/^\n|\n$/g, ''), line).toBe(shown.trimEnd());
        printed += stdout;
      }
      if (path in SAID_TO_PRINT) expect(printed).toContain(SAID_TO_PRINT[path]);
      for (const [words, check] of checksOn(path)) check(blockWith(path, words), shell, printed);
    },
  );
});

test('every other block has a check or a reason', () => {
  const unchecked = PATHS.flatMap((path) => {
    const known = Object.keys(SAMPLES[path] ?? {}).map((words) => blockWith(path, words));
    return blocksOf(path)
      .filter((block) => !commandsOf(block)?.length && !known.includes(block.text))
      .map(({ text }) => `${path}: ${text}`);
  });
  expect(unchecked).toEqual([]);
});

test('no block is missed, and no reason is left over', () => {
  for (const path of PATHS)
    expect(2 * blocksOf(path).length, path).toBe(textOf(path).match(/```|~~~/g)?.length ?? 0);
  const lines = PATHS.flatMap(commandsOn).map(({ line }) => line);
  const unused = Object.keys(LEFT_OUT).filter((reason) => !lines.some((line) => LEFT_OUT[reason].test(line)));
  expect(unused).toEqual([]);
});
