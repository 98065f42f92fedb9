// The built command, run as a user's script would run it. INTELLEC_TEST_NODE names another Node to run it with, and
// one that ends in .exe is run under Wine.

import { spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = join(import.meta.dirname, '../../out/main/intellec.cjs');
const NODE = process.env.INTELLEC_TEST_NODE ?? process.execPath;
// Node parses any extra certificates at every start, which can take a third of a run, and the command has no use for them.
const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', NODE_EXTRA_CA_CERTS: undefined };

export const IS_WINE = process.platform !== 'win32' && NODE.endsWith('.exe');
/** The system that the command believes it is on. */
export const PLATFORM = IS_WINE ? 'win32' : process.platform;

function runToEnd(args: string[], options: object) {
  const [command, ...rest] = [...(IS_WINE ? ['wine'] : []), NODE, BIN, ...args];
  const result = spawnSync(command, rest, { env, encoding: 'utf8', timeout: 50_000, ...options });
  if (result.error?.code === 'ETIMEDOUT') throw new Error(`intellec ${args.join(' ')} did not end`);
  return result;
}

/** With `inputFile`, the input is written there and comes as by `< FILE`. */
export function intellec(args: string[], input: string | Uint8Array = '', { inputFile = '' } = {}) {
  // Under Wine, Node cannot take a Unix pipe for a standard stream.
  if (IS_WINE || inputFile) return throughFiles(args, input, inputFile);
  const { status, stdout, stderr } = runToEnd(args, { input });
  return { status, stdout, stderr };
}

function throughFiles(args: string[], input: string | Uint8Array, inputFile: string) {
  const folder = mkdtempSync(join(tmpdir(), 'intellec-streams-'));
  const paths = [inputFile || join(folder, 'stdin'), join(folder, 'stdout'), join(folder, 'stderr')];
  writeFileSync(paths[0], input);
  const stdio = paths.map((path, descriptor) => openSync(path, descriptor === 0 ? 'r' : 'w'));
  const { status } = runToEnd(args, { stdio });
  for (const descriptor of stdio) closeSync(descriptor);
  const [stdout, stderr] = paths.slice(1).map((path) => readFileSync(path, 'utf8'));
  rmSync(folder, { recursive: true });
  return { status, stdout, stderr };
}

/** With its input left open, for a conversation. That takes pipes, so a test that uses it skips Wine. */
export function startIntellec(args: string[]) {
  const child = spawn(NODE, [BIN, ...args], { env });
  const session = { child, stdout: '', exited: new Promise((resolve) => child.on('close', resolve)) };
  child.stdout.on('data', (chunk) => (session.stdout += chunk));
  return session;
}
