// X displays for tests that run side by side. On one display they would share a clipboard and the keyboard's focus.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { XVFB } from './run-tool';

/** The variables that lead to it. */
export interface Display {
  readonly DISPLAY: string;
  readonly XAUTHORITY: string;
}

/** It lasts until its input ends, which is when this process does, however that comes about. */
async function startDisplay(): Promise<Display> {
  const [command, ...args] = [...XVFB, 'sh', '-c', 'echo "$DISPLAY $XAUTHORITY"; cat'];
  const holder = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const [said] = (await Promise.race([once(holder.stdout, 'data'), once(holder, 'exit')])) as unknown[];
  const [, DISPLAY, XAUTHORITY] = /^(:\d+) (.+)/.exec(String(said)) ?? [];
  if (!DISPLAY) throw new Error(`${command} could not start a display`);
  holder.stdout.destroy();
  (holder.stdin as Socket).unref();
  holder.unref();
  return { DISPLAY, XAUTHORITY };
}

/** One after another, since each takes the first number that is free. */
export async function startDisplays(count: number): Promise<Display[]> {
  const displays: Display[] = [];
  while (displays.length < count) displays.push(await startDisplay());
  return displays;
}
