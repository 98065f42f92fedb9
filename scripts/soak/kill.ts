// Runs a process and kills it, with no chance to tidy up.

import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Even a starved machine starts the app sooner. */
const LONGEST_START_MS = 120_000;

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Its life is counted from when this is on its stdout; without it, from its first output. */
  readonly startsAt?: string;
  readonly onStart?: () => void;
}

export interface Death {
  readonly killedAtMs: number;
  /** It started, and then ended by SIGKILL, whether ours or its own. */
  readonly wasKilled: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** Resolves once every process that shares its output has gone, Electron's helpers too. */
export async function runAndKill(launch: Launch, lifetimeMs: number): Promise<Death> {
  const { command, args, env, startsAt = '' } = launch;
  const child = spawn(command, args, { env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  let killedAtMs: number | undefined;
  let hasStarted = false;
  const kill = (): void => {
    child.kill('SIGKILL');
    // Afterwards, so that a delay here can only make the check stricter.
    killedAtMs ??= Date.now();
  };
  let timer = setTimeout(kill, LONGEST_START_MS);
  child.stderr.on('data', (chunk: Buffer) => (output.stderr += chunk.toString()));
  child.stdout.on('data', (chunk: Buffer) => {
    output.stdout += chunk.toString();
    if (hasStarted || !output.stdout.includes(startsAt)) return;
    hasStarted = true;
    launch.onStart?.();
    clearTimeout(timer);
    timer = setTimeout(kill, lifetimeMs);
  });
  try {
    await once(child, 'close');
  } finally {
    clearTimeout(timer);
  }
  const wasKilled = hasStarted && child.signalCode === 'SIGKILL';
  return { killedAtMs: killedAtMs ?? Date.now(), wasKilled, ...output };
}
