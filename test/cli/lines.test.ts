// `--serial`, `--listen` and `intellec teletype`. These mostly wait, so they run side by side.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { isRoot } from '../../src/main/host/electron-launch';
import { client, heardOn, nullModem, pseudoTerminal, server, until } from '../wires';
import { IS_WINE, PLATFORM, startIntellec } from './intellec';

const ALL_VALUES = Buffer.from(Array.from({ length: 256 }, (_, value) => 255 - value));
const ECHO = ' ORG 100H\nLOOP: IN 1\n RRC\n JC LOOP\n IN 0\n OUT 0\n JMP LOOP\n';
const SHOWS_BREAK = ` ORG 100H\nLOOP: MVI C,'-'\n CALL 3809H\n IN 1\n ANI 8\n JNZ LOOP\n MVI C,'!'\n CALL 3809H\n HLT\n`;
const HEX = ':04010000201021D9D1\n:00000001FF\n';

let folder: string;
const at = (name: string) => join(folder, name);
const stops: (() => void)[] = [];

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'intellec-lines-'));
  const files = { 'echo.asm': ECHO, 'break.asm': SHOWS_BREAK, 'four.hex': HEX, 'all.tap': ALL_VALUES };
  for (const [name, contents] of Object.entries(files)) writeFileSync(at(name), contents);
});

afterAll(() => {
  for (const stop of stops) stop();
  rmSync(folder, { recursive: true, force: true });
});

function start(...args: string[]) {
  const session = startIntellec(args);
  stops.push(() => session.child.kill());
  const messages = heardOn(session.child.stderr);
  const end = async (input = '') => {
    session.child.stdin.end(input);
    return { status: await session.exited, stdout: session.stdout, stderr: messages.text };
  };
  return Object.assign(session, { messages, end });
}

async function listening(...args: string[]) {
  const session = start(...args, ...(args.includes('--listen') ? [] : ['--listen', '0']));
  await session.messages.hears(/Listening on 127\.0\.0\.1:\d+\./);
  return Object.assign(session, { port: Number(/on \S+:(\d+)/.exec(session.messages.text)![1]) });
}

async function onPort(path: string, ...args: string[]) {
  const session = start(...args, '--serial', path);
  await session.messages.hears(/Opened/);
  return session;
}

async function pty(name: string) {
  const terminal = await pseudoTerminal(at(name));
  stops.push(terminal.pull);
  return terminal;
}

const running = (program: string) => ['run', '--load', at(program), '--go', '100'];

/** Sends all 256 values to a machine of ours that echoes them, and punches what comes back. */
async function expectAllToReturn(name: string, ...place: string[]) {
  const teletype = start(
    'teletype',
    ...place,
    '--baud',
    '9600',
    '--tape',
    at('all.tap'),
    '--punch',
    at(name),
  );
  await until(
    () => statSync(at(name), { throwIfNoEntry: false })?.size === 256 || teletype.child.exitCode !== null,
  );
  expect(await teletype.end('~quit\n')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('100% of all.tap'),
  });
  expect(readFileSync(at(name))).toEqual(ALL_VALUES);
}

describe.skipIf(IS_WINE).concurrent('over TCP', () => {
  test('all 256 values cross for a raw client, and a second client is told that the line is in use', async () => {
    const machine = await listening(...running('echo.asm'), '--speed', 'max');
    const first = await client(machine.port);
    first.write(ALL_VALUES);
    await until(() => first.bytes.includes(ALL_VALUES));
    const second = await client(machine.port);
    await once(second.socket, 'close');
    expect(second.text).toMatch(/^This line is in use/);

    first.socket.destroy();
    const third = await client(machine.port);
    third.socket.end('again');
    await third.hears(/again$/);
    const { status, stdout, stderr } = await machine.end('~quit\n');
    expect([status, stdout, stderr.includes('password')]).toEqual([0, '', false]);
  });

  test('a telnet client, which waits to be spoken to, is offered character mode and gets the sign-on', async () => {
    const machine = await listening('run', '--baud', '9600', '--listen', '127.0.0.1:0');
    expect(machine.messages.text).toContain('there is no password');
    const telnet = await client(machine.port);
    await telnet.hears(/^\xff\xfb.\xff\xfb./);
    expect([...telnet.bytes.subarray(0, 6)]).toEqual([255, 251, 1, 255, 251, 3]);
    telnet.write(Buffer.from('\xff\xfd\x01\xff\xfd\x03H1,2\r\0', 'latin1'));
    await telnet.hears(/MONITOR\r\n\.H1,2\s+0003 FFFF\r\n\.$/);
  });

  test('our teletype and our machine pass all 256 values, as telnet', async () => {
    const { port } = await listening(...running('echo.asm'), '--baud', '9600', '--protocol', 'telnet');
    await expectAllToReturn('telnet.tap', '--connect', `127.0.0.1:${port}`);
  });

  test.each([
    ['mod80', 'real', '1200'],
    ['mod80', 'max', '1200'],
    ['mod4', 'max', '110'],
  ])("our teletype loads a tape through the %s's R, at %s speed", async (machine, speed, baud) => {
    const { port } = await listening('run', '--machine', machine, '--speed', speed, '--baud', baud);
    const teletype = start(
      'teletype',
      '--connect',
      `127.0.0.1:${port}`,
      '--baud',
      '1200',
      '--line-delay',
      '50',
    );
    teletype.child.stdin.write(`R\n~tape ${at('four.hex')}\nD100,103\n`);
    await until(
      () => teletype.stdout.includes('100 20 10 21 D9'),
      () => teletype.stdout,
    );
    expect(await teletype.end('~reset\n')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('stdin:4: error: ~reset is not an action of the teletype alone'),
    });
  });

  test('BREAK crosses', async () => {
    const { port } = await listening(...running('break.asm'));
    const teletype = start('teletype', '--connect', `127.0.0.1:${port}`, '--wait', '0');
    teletype.child.stdin.write('~break\n');
    await until(
      () => teletype.stdout.endsWith('-!'),
      () => teletype.stdout,
    );
    expect((await teletype.end()).status).toBe(0);
  });

  test('a kit loses nothing of what is sent at once, and --limit ends the run', async () => {
    const kit = await listening('kit', 'sim4-01', '--rom', 'calculator', '--speed', 'max');
    const terminal = await client(kit.port);
    terminal.write('12+34=100/7=');
    await terminal.hears(/12\+34=46\s+100\/7=14 REMAINDER 2/);
    expect((await start('run', '--listen', '0', '--limit', '1000').end()).status).toBe(3);
  });

  test('a port that is taken, one that is shut and a machine that hangs up are each told of', async () => {
    const taken = await server((socket) => socket.end('BYE'));
    const address = `127.0.0.1:${taken.port}`;
    expect(await start('run', '--listen', `${taken.port}`).end()).toMatchObject({
      status: 1,
      stderr: `${address}: error: the port is in use by another program\n`,
    });
    const teletype = start('teletype', '--connect', address, '--punch', at('bye.tap'));
    expect([await teletype.exited, teletype.stdout, readFileSync(at('bye.tap'), 'latin1')]).toEqual([
      0,
      'BYE',
      'BYE',
    ]);
    await new Promise((resolve) => taken.close(resolve));
    expect(await start('teletype', '--connect', address).end()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('the connection was refused'),
    });
  });

  test.each([
    ['run --listen 0 --serial x', 'cannot be used with'],
    ['run --listen 70000', 'from 0 to 65535'],
    ['run --parity even', '--parity needs --serial or --listen'],
    ['kit busicom --listen 0', 'and not for busicom'],
    ['teletype', 'with --serial or --connect'],
  ])('%s is bad usage', async (line, message) => {
    expect(await start(...line.split(' ')).end()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe.skipIf(PLATFORM !== 'linux').concurrent('on a pseudo-terminal', () => {
  test('our teletype and our machine pass all 256 values', async () => {
    const cable = await nullModem(folder);
    stops.push(cable.pull);
    await onPort(cable.paths[0], ...running('echo.asm'), '--baud', '9600');
    await expectAllToReturn('serial.tap', '--serial', cable.paths[1]);
  });

  test('a port is set up as a teletype, is busy to others, and when it is pulled the machine runs on', async () => {
    const terminal = await pty('pulled');
    const machine = await onPort(terminal.path, 'run', '--speed', 'max', '--reader-relay', 'rts');
    expect(spawnSync('stty', ['-F', terminal.path, '-a']).stdout.toString()).toMatch(
      /speed 110 baud[^]* cstopb/,
    );
    await machine.messages.hears(/the port has no RTS/);
    expect(await start('teletype', '--serial', terminal.path).end()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use by another program'),
    });

    machine.child.stdin.write(`~punch ${at('pulled.tap')}\n~nonsense\n`);
    await machine.messages.hears(/~nonsense is not an action/);
    terminal.write('W0,3\r');
    await terminal.hears(/:04000000C300380001/);
    terminal.pull();
    await machine.messages.hears(/the port has gone.*\nThe machine runs on/);

    const again = await pty('pulled');
    machine.child.stdin.write('~reopen\n');
    await machine.messages.hears(/Opened[^]*Opened/);
    again.write('H1,2\r');
    await again.hears(/0003 FFFF/);
    machine.child.kill('SIGINT');
    expect(await machine.exited).toBe(130);
    expect(readFileSync(at('pulled.tap'), 'latin1')).toMatch(/:04000000C300380001[^]*0003 FFFF/);
  });

  test('the teletype keeps what it has punched when its cable is pulled', async () => {
    const board = await pty('board');
    const teletype = await onPort(board.path, 'teletype', '--punch', at('board.tap'));
    board.write('HALF A TAPE');
    await until(() => teletype.stdout === 'HALF A TAPE');
    board.pull();
    expect([await teletype.exited, readFileSync(at('board.tap'), 'latin1')]).toEqual([1, 'HALF A TAPE']);
    expect(teletype.messages.text).toContain('Has its cable been pulled?');
  });

  test.each([
    ['nothing', 'there is no such port'],
    ['four.hex', 'it is not a serial port'],
  ])('%s is no port', async (name, cause) => {
    expect(await start('run', '--serial', at(name)).end()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
    expect(readFileSync(at('four.hex'), 'latin1')).toBe(HEX);
  });

  test('a refused permission names the group to join', async () => {
    const device = realpathSync((await pty('forbidden')).path);
    if (isRoot()) spawnSync('chgrp', ['tty', device]);
    const group = spawnSync('stat', ['-c', '%G', device]).stdout.toString().trim();
    chmodSync(device, 0o060);
    // Root may open anything, until it gives that up.
    const bin = join(import.meta.dirname, '../../out/main/intellec.cjs');
    const [command, ...args] = [
      ...(isRoot() ? ['setpriv', '--bounding-set=-dac_override'] : []),
      process.execPath,
      bin,
      'run',
      '--serial',
      device,
    ];
    const child = spawn(command, args);
    const closed = once(child, 'close');
    stops.push(() => child.kill());
    await heardOn(child.stderr).hears(new RegExp(`permission denied. Join the group ${group} `));
    expect(await closed).toEqual([1, null]);
  });

  test('without the native module, only a serial port is refused', async () => {
    cpSync(join(import.meta.dirname, '../../out/main'), at('bare'), { recursive: true });
    const run = async (...args: string[]) => {
      const child = spawn(process.execPath, [at('bare/intellec.cjs'), 'run', '--limit', '1000', ...args], {
        env: {},
      });
      const messages = heardOn(child.stderr);
      return [(await once(child, 'close'))[0], messages.text];
    };
    expect(await run('--serial', at('nothing'))).toEqual([
      1,
      expect.stringMatching(/^serial ports need the serialport package[^\n]*\n$/),
    ]);
    expect(await run('--listen', '0')).toEqual([3, expect.stringContaining('Listening')]);
  });
});

test.skipIf(IS_WINE)('a burn that is left half done is told of at both ends', async () => {
  const machine = await listening('run', '--baud', '9600', '--prom', at('half.bin'));
  const teletype = start(
    'teletype',
    '--connect',
    `127.0.0.1:${machine.port}`,
    '--baud',
    '9600',
    '--wait',
    '0',
  );
  teletype.child.stdin.write('F100,1FF,55\nP100,1FF,0\n');
  await until(() => existsSync(at('half.bin')));
  expect((await teletype.end('C100\n')).stderr).toContain('has not answered the last line');
  expect(await machine.end('~quit\n')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cut short'),
  });
});
