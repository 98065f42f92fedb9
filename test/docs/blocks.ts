// The manual's pages, and the fenced blocks on them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES } from '../../src/renderer/help/manual';

export const ROOT = join(import.meta.dirname, '../..');

export interface Block {
  readonly language: string;
  /** With the line ending of its last line. */
  readonly text: string;
}

export interface Command {
  readonly line: string;
  /** What a `console` block shows it printing. */
  readonly shown?: string;
}

export const PATHS = PAGES.map(({ path }) => path);

export const textOf = (path: string) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

export function blocksOf(path: string): Block[] {
  const found = textOf(path).matchAll(/^( *)```(\S*).*\n([^]*?)^\1```$/gm);
  return [...found].map(([, , language, text]) => ({ language, text }));
}

export function blockWith(path: string, words: string): string {
  const found = blocksOf(path).filter(({ text }) => text.includes(words));
  if (found.length !== 1) throw new Error(`${found.length} blocks of ${path} have ${words}`);
  return found[0].text;
}

/** Undefined for a block that is not for a shell. */
export function commandsOf({ language, text }: Block): Command[] | undefined {
  if (language === 'console')
    return text
      .split(/^\$ /m)
      .slice(1)
      .map((part) => ({
        line: part.slice(0, part.indexOf('\n')),
        shown: part.slice(part.indexOf('\n') + 1),
      }));
  if (language === 'make') return [...text.matchAll(/^\t(.*)/gm)].map(([, line]) => ({ line }));
  if (language !== 'sh') return undefined;
  const lines = text
    .replaceAll(/\|\n +/g, '| ')
    .trim()
    .split('\n');
  return lines.map((line) => ({ line: line.replace(/ +# .*/, '').trim() }));
}

/** The cells of every row of the tables in some Markdown, headings and rules too. */
export function rowsOf(markdown: string): string[][] {
  return [...markdown.matchAll(/^\|(.*)\|$/gm)].map(([, row]) =>
    row.split(/(?<!\\)\|/).map((cell) => cell.trim()),
  );
}

export const codeIn = (markdown: string) => [...markdown.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
