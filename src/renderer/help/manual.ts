// The manual is the README and the pages under docs/, as they are in the repository.

import GithubSlugger from 'github-slugger';
import MiniSearch from 'minisearch';

const TEXTS = import.meta.glob<string>(['../../../README.md', '../../../docs/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const MOST_FOUND = 30;
const EXCERPT_BEFORE = 40;
const EXCERPT_LENGTH = 130;

export interface Spot {
  /** From the project's root, as in `docs/kits.md`. */
  readonly path: string;
  readonly anchor?: string;
}

export interface ManualPage {
  readonly path: string;
  readonly title: string;
  readonly markdown: string;
}

/** Something that a reader wants to do, and the pages for it. */
export interface Topic {
  readonly title: string;
  readonly pages: readonly ManualPage[];
}

export interface Section extends Spot {
  readonly id: number;
  readonly pageTitle: string;
  readonly heading: string;
  /** The line of the page that its heading is on, counted from 1. */
  readonly line: number;
  text: string;
}

/** Undefined for a link that leads out of the manual. */
export function spotOf(href: string, from: string): Spot | undefined {
  const { protocol, pathname, hash } = new URL(href, `file:///${from}`);
  const path = pathname.slice(1);
  return protocol === 'file:' && PATHS.includes(path)
    ? { path, anchor: hash.slice(1) || undefined }
    : undefined;
}

function plain(markdown: string): string {
  return markdown
    .replaceAll(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replaceAll(/\*\*|`|\||-{3,}/g, ' ')
    .replaceAll(/\s+/g, ' ');
}

const UNORDERED = Object.entries(TEXTS).map(([file, markdown]): ManualPage => ({
  path: file.replaceAll('../', ''),
  title: /^# (.*)/m.exec(markdown)?.[1].replaceAll('`', '') ?? file,
  markdown,
}));
const PATHS = UNORDERED.map(({ path }) => path);

const README = UNORDERED.filter(({ path }) => path === 'README.md');

/** The rows of the README's table of pages. */
export const TOPICS: readonly Topic[] = [
  { title: 'Begin', pages: README },
  ...[...README[0].markdown.matchAll(/^\| (.+?) +\| (.*\]\(.*)\|$/gm)].map(([, title, links]) => ({
    title,
    pages: [...links.matchAll(/\]\((.+?)\)/g)].flatMap(([, link]) =>
      UNORDERED.filter(({ path }) => path === link),
    ),
  })),
];

export const PAGES: readonly ManualPage[] = TOPICS.flatMap(({ pages }) => pages);

export const SECTIONS: Section[] = [];
for (const { path, title: pageTitle, markdown } of PAGES) {
  const slugger = new GithubSlugger();
  let isInCode = false;
  markdown.split('\n').forEach((text, index) => {
    if (text.startsWith('```')) isInCode = !isInCode;
    const heading = isInCode ? undefined : /^#+ (.*)/.exec(text)?.[1].replaceAll('`', '');
    const open = SECTIONS.at(-1);
    if (heading !== undefined)
      SECTIONS.push({
        id: SECTIONS.length,
        path,
        anchor: slugger.slug(heading),
        pageTitle,
        heading,
        line: index + 1,
        text: '',
      });
    else if (open) open.text += plain(` ${text}`);
  });
}

const index = new MiniSearch<Section>({
  fields: ['pageTitle', 'heading', 'text'],
  searchOptions: {
    prefix: true,
    combineWith: 'AND',
    boost: { heading: 3, pageTitle: 2 },
    // That page is for those who work on the code.
    boostDocument: (id) => (SECTIONS[id as number].path === 'docs/architecture.md' ? 0.3 : 1),
  },
});
index.addAll(SECTIONS);

export interface Found extends Section {
  readonly excerpt: string;
}

/** The best first. A word that is nowhere may be misspelled. */
export function search(words: string): Found[] {
  const exact = index.search(words);
  const results = exact.length > 0 ? exact : index.search(words, { fuzzy: 0.25 });
  return results.slice(0, MOST_FOUND).map(({ id, terms }) => {
    const section = SECTIONS[id as number];
    const { text } = section;
    const from = Math.max(0, text.lastIndexOf(' ', text.toLowerCase().indexOf(terms[0]) - EXCERPT_BEFORE));
    const words = text
      .slice(from, from + EXCERPT_LENGTH)
      .replace(/ \S*$/, '')
      .trim();
    return {
      ...section,
      excerpt: `${from > 0 ? '…' : ''}${words}…`,
    };
  });
}
