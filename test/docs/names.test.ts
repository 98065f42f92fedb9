// What the manual names is there: pages, headings, files, options and npm scripts.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SECTIONS, spotOf } from '../../src/renderer/help/manual';
import { intellec } from '../cli/intellec';
import { PATHS, ROOT, textOf } from './blocks';

const SUBCOMMANDS = ['run', 'debug', 'asm', 'prom build', 'prom convert', 'prom verify', 'kit', 'teletype'];
/** These are about npm's options and the scripts'. */
const FOR_OTHER_COMMANDS = ['installing', 'performance', 'architecture', 'saved-work', 'limits'].map(
  (name) => `docs/${name}.md`,
);

test("the README's table, and so the window's help, has every page once", () => {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  expect([...PATHS].sort()).toEqual(['README.md', ...pages.map((name) => `docs/${name}`)].sort());
});

test('every link leads to a heading or a file', () => {
  const leadsSomewhere = (href: string, from: string) => {
    const spot = spotOf(href, from);
    if (!spot) return href.startsWith('https://') || existsSync(join(ROOT, dirname(from), href));
    return !spot.anchor || SECTIONS.some(({ path, anchor }) => path === spot.path && anchor === spot.anchor);
  };
  const broken = PATHS.flatMap((path) =>
    [...textOf(path).matchAll(/\]\(([^)\s]+)\)/g)]
      .filter(([, href]) => !leadsSomewhere(href, path))
      .map(([, href]) => `${path}: ${href}`),
  );
  expect(broken).toEqual([]);
});

test('the manual has the options that --help has, and no others', () => {
  const optionsIn = (text: string) => [...new Set(text.match(/(?<![\w-])--[a-z][a-z\d-]*/g))].sort();
  const help = SUBCOMMANDS.map((name) => intellec([...name.split(' '), '--help']).stdout);
  const pages = PATHS.filter((path) => !FOR_OTHER_COMMANDS.includes(path));
  expect(optionsIn(pages.map(textOf).join())).toEqual(optionsIn(help.join()));
});

test('every npm script that it names exists', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  const named = PATHS.flatMap((path) => [...textOf(path).matchAll(/npm run (\w+)/g)].map(([, name]) => name));
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(named));
});
