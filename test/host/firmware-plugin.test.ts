import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { firmware } from '../../scripts/firmware-plugin';

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'firmware '));
  mkdirSync(join(folder, 'parts'));
  writeFileSync(join(folder, 'main.asm'), " ORG 10H\nGO: INCLUDE 'parts/one.asm' ; first\n END GO\n");
  writeFileSync(join(folder, 'parts/one.asm'), ' NOP\n include two.asm\n');
  writeFileSync(join(folder, 'parts/two.asm'), ' HLT');
});
afterEach(() => rmSync(folder, { recursive: true }));

async function imported(query: string) {
  const entry = join(folder, 'entry.js');
  writeFileSync(entry, `export { default } from './main.asm?${query}';`);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [firmware()],
    build: { write: false, lib: { entry, formats: ['es'], fileName: 'entry' } },
  });
  return (await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`)).default;
}

test('?object is the hex tape', async () => {
  expect(await imported('object')).toBe(':02001000007678\r\n:00001001EF\r\n');
});

test('?source is one tape with every INCLUDE replaced', async () => {
  expect(await imported('source')).toBe(' ORG 10H\r\nGO:\r\n NOP\r\n HLT\r\n END GO\r\n');
});

test.each(['object', 'source'])('an error fails the import of ?%s with its place', async (query) => {
  writeFileSync(join(folder, 'parts/two.asm'), '\n JMP NOWHERE');
  await expect(imported(query)).rejects.toThrow('two.asm:2:6: error: NOWHERE is not defined');
});

test('included files are watched', () => {
  const watched: string[] = [];
  firmware().load.call({ addWatchFile: (file) => watched.push(file) }, join(folder, 'main.asm?object'));
  expect(watched).toEqual(['main.asm', 'parts/one.asm', 'parts/two.asm'].map((name) => join(folder, name)));
});
