// A reader's shell, in a scratch folder, in which `npx intellec` is the built command.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ROOT } from './blocks';

const BELL = '\x07';
/** In runs this short, V8's helper threads only add to the processor time. */
const NPX = 'npx() { shift; "$NODE" --single-threaded "$INTELLEC" "$@"; }';
/** One subcommand that needs no window, perhaps with keys piped in, and nothing after it. */
const PLAIN_COMMAND = /^(printf '[^']*' \| )?npx intellec (run|debug|asm|prom|kit)( [^;&|`$]*)?$/;

export const NAMES_A_PORT = /--(serial|listen|connect)[ =]|intellec teletype/;

export class Shell {
  private readonly folder = mkdtempSync(join(tmpdir(), 'intellec-docs-'));

  constructor() {
    onTestFinished(() => rmSync(this.folder, { recursive: true }));
  }

  write(name: string, contents: string | Uint8Array) {
    writeFileSync(join(this.folder, name), contents);
  }

  read(name: string) {
    return readFileSync(join(this.folder, name), 'latin1');
  }

  /** Stdout comes back as a page shows it: with plain line ends, and no bell. */
  run(line: string, { input = '', status = 0 } = {}) {
    if (NAMES_A_PORT.test(line) || !PLAIN_COMMAND.test(line))
      throw new Error(`this is not safe to run as printed, so it needs a reason in LEFT_OUT: ${line}`);
    const result = spawnSync('sh', ['-c', `${NPX}\n${line}`], {
      cwd: this.folder,
      env: { ...process.env, NODE: process.execPath, INTELLEC: join(ROOT, 'out/main/intellec.cjs') },
      input,
      encoding: 'utf8',
      timeout: 50_000,
    });
    expect(result.status, `${line}\n${result.stderr}`).toBe(status);
    return {
      stdout: result.stdout.replaceAll('\r', '').replaceAll(BELL, '').replaceAll(/ +$/gm, ''),
      stderr: result.stderr,
    };
  }
}
