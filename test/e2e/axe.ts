import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { AxeResults } from 'axe-core';
import type { Desk } from './desk';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Of every rule, over the whole window or over the one part of it that has changed. */
export async function violations({ page }: Desk, part?: string) {
  if (await page.evaluate('window.axe === undefined')) await page.evaluate(AXE);
  const context = part ? JSON.stringify(part) : 'document';
  // Only the violations cross to this process: the passes are far more, and slow to carry.
  const found = await page.evaluate<AxeResults['violations']>(
    `axe.run(${context}, { resultTypes: ['violations'] }).then(({ violations }) => violations)`,
  );
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
}
