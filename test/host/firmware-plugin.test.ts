import { writeFileSync } from 'node:fs';
import { build } from 'vite';
import { beforeEach, expect, test } from 'vitest';
import { firmware } from '../../scripts/firmware-plugin';
import { assemble } from '../../src/main/assembler/assemble';
import { ownMonitor, ownProgram } from '../../src/main/host/own-programs';
import { scratchFolder } from './scratch-folder';

let path: (name: string) => string;
beforeEach(() => {
  path = scratchFolder({
    'main.asm': " ORG 10H\nGO: INCLUDE 'parts/one.asm' ; first\n END GO\n",
    'parts/one.asm': ' NOP\n include two.asm\n',
    'parts/two.asm': ' HLT',
  });
});

async function imported(query: string) {
  const entry = path('entry.js');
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

test("each machine's own programs are assembled for their processor", () => {
  const { image, source } = ownProgram('chaser')!;
  expect(image.segments).toEqual(assemble({ name: 'chaser', text: source }, { cpu: '4004' }).image.segments);
  expect(ownMonitor('mod80')?.segments[0].address).toBe(0x3800);
});

test.each(['object', 'source'])('an error fails the import of ?%s with its place', async (query) => {
  writeFileSync(path('parts/two.asm'), '\n JMP NOWHERE');
  await expect(imported(query)).rejects.toThrow('two.asm:2:6: error: NOWHERE is not defined');
});

test('included files are watched', () => {
  const watched: string[] = [];
  firmware().load.call({ addWatchFile: (file) => watched.push(file) }, path('main.asm?object'));
  expect(watched).toEqual(['main.asm', 'parts/one.asm', 'parts/two.asm'].map((name) => path(name)));
});
