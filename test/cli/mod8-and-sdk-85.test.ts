import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../host/scratch-folder';
import { intellec } from './intellec';

test('the MOD 8 reads a tape, runs it and burns it', () => {
  const chip = scratchFolder()('hello.bin');
  const { status, stdout } = intellec(
    ['run', '--machine', 'mod8', '--tape', 'mod8-hello', '--prom', chip],
    'R\nG100\nP100,1FF,0\n',
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('HELLO')]);
  expect(readFileSync(chip, 'latin1')).toContain('HELLO');
});

test("another's monitor is started by RST 0, and interrupted from its halt", () => {
  // MVI A,NOT 'A'; OUT 8; HLT; MVI A,NOT 'B'; OUT 8; HLT.
  const path = scratchFolder({ 'own.bin': Uint8Array.of(0x06, 0xbe, 0x51, 0x00, 0x06, 0xbd, 0x51, 0x00) });
  const { stdout, stderr } = intellec(
    ['run', '--machine', 'mod8', '--monitor', path('own.bin'), '--stats'],
    '~int C0\n',
  );
  expect([stdout, stderr]).toEqual([
    'AB',
    expect.stringContaining(`states=${5 + 11 + 2 * 18 + 5} instructions=9`),
  ]);
});

test("the SDK-85's keys are pressed, and its display is printed", () => {
  const keys = 'SUBST 2000 NEXT 3E NEXT 05 NEXT C6 NEXT 07 NEXT CF EXEC go 2 0 0 0 EXEC EXAM A';
  expect(intellec(['kit', 'sdk-85', '--keys', keys])).toEqual({ status: 0, stdout: '   A0C\n', stderr: '' });
});

test("chips that prom build has made for the SDK-85's two sockets run there", () => {
  const path = scratchFolder({
    'two.asm': ' MVI A,90H\n STA 1900H\n JMP 800H\n ORG 800H\n MVI A,9FH\n STA 1800H\n HLT\n',
  });
  const built = intellec(['prom', 'build', path('two.asm'), '--target', 'sdk-85', '-o', path('')]);
  expect(built.stderr).toBe("warning: the socket at 0000H is the monitor's\n");
  const chips = ['two-0.bin', 'two-8.bin'].flatMap((name) => ['--prom', path(name)]);
  expect(intellec(['kit', 'sdk-85', ...chips, '--keys', '']).stdout).toBe('1     \n');
});

test('a read of a chip that has the wrong size, socket or processor is not taken in silence', () => {
  const halts = (length: number) => new Uint8Array(length).fill(0x76);
  const path = scratchFolder({
    'a-8.bin': halts(2049),
    'b-30.bin': halts(257),
    'c-30.bin': halts(256),
    'd-8.bin': halts(2048),
  });
  const rebuilt = (file: string, from: string, target = from) =>
    intellec(['prom', 'build', path(file), '--from', from, '--target', target, '-o', path('out')]);
  expect(rebuilt('a-8.bin', 'sdk-85')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('but this has 2049'),
  });
  expect(rebuilt('b-30.bin', 'mod8').stderr).toContain(
    'its name would put it at 3000H, but its 257 bytes are no chip that fits there',
  );
  expect(rebuilt('c-30.bin', 'mod8', 'intellec8').stderr).toContain(
    'burned for the 8008, and that board has another',
  );
  expect(intellec(['kit', 'sdk-85', '--prom', path('d-8.bin'), '--keys', '']).stderr).toContain(
    'for another socket',
  );
});

test('without --keys the SDK-85 has the teletype, and a program for its RAM leaves the monitor in place', () => {
  const path = scratchFolder({ 'p.asm': ' ORG 2000H\n RIM\n RST 1\n' });
  const { status, stdout } = intellec(['kit', 'sdk-85', '--rom', path('p.asm')], 'D2000,2001\n');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/MONITOR[^]*2000 20 CF/)]);
});
