// The desktop app, driven as a user would drive it.

import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { assemble } from '../../src/main/assembler/assemble';
import type { Image } from '../../src/main/formats/image';
import { COMPUTER } from '../../src/preload/protocol';
import { packUnpacked, pageOfUnpacked, startUnpacked } from '../unpacked-app';
import { type OpenWindow, sendFrom, withWindow } from '../window-driver';
import { AT_A_PROMPT, reportRate } from './command-line';
import {
  cpuSeconds,
  median,
  percentBusy,
  processTree,
  proportionalMegabytes,
  report,
  RUNS,
  scratchFile,
} from './measure';
import { countIn, ORIGIN, runOnCommandLine, workload } from './processor';
const KEYS = 300;

const BUSY_ECHO =
  'WORK: INX H\n SHLD 200H\n INR B\n JNZ WORK\n CALL 3812H\n ORA A\n JZ WORK\n CALL 3803H\n MOV C,A\n CALL 3809H\n JMP WORK';
const PRINT_FOR_EVER = `LINE: MVI B,'!'\nNEXT: MOV C,B\n CALL 3809H\n INR B\n MOV A,B\n CPI '_'\n JNZ NEXT\n MVI C,13\n CALL 3809H\n MVI C,10\n CALL 3809H\n JMP LINE`;

function program(text: string): Image {
  return assemble({ name: 'benchmark', text: ` ORG ${ORIGIN}\n${text}` }).image;
}

async function start({ send }: Pick<OpenWindow, 'send'>, image: Image, fullSpeed: boolean): Promise<void> {
  await send({ type: 'setFullSpeed', on: fullSpeed });
  await send({ type: 'loadImage', machine: COMPUTER, name: 'benchmark', image });
  await send({ type: 'jump', machine: COMPUTER, address: ORIGIN });
}

function overAllProcesses({ pid }: ChildProcess, figure: (pid: number) => number): number {
  return processTree(pid as number).reduce((sum, each) => sum + figure(each), 0);
}

export async function windowLaunch(): Promise<void> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const startMs = performance.now();
    times.push(await withWindow(() => Promise.resolve((performance.now() - startMs) / 1000)));
  }
  const best = Math.min(...times);
  report('Launch to prompt, the window', `${best.toFixed(2)} s`, 'under 2 s', best < 2);
}

export function windowIdle(): Promise<void> {
  return withWindow(async (window) => {
    // The machines that have been started stay on.
    for (const { machine, speed } of AT_A_PROMPT) {
      const on = speed === 'max';
      await window.send({ type: 'startMonitor', machine });
      await window.send({ type: 'setFullSpeed', on });
      const percent = await percentBusy(() => overAllProcesses(window.app.process(), cpuSeconds));
      report(
        `Idle at the prompt, the window, ${machine}, ${on ? 'full' : 'real'} speed`,
        `${percent.toFixed(1)}% of a core`,
        'under 5%',
        percent < 5,
      );
    }
  });
}

export function windowSpeed(): Promise<void> {
  const commandLine = runOnCommandLine('sieve')();
  return withWindow(async (window) => {
    const { page } = window;
    await setTimeout(2_000);
    const startMs = performance.now();
    await start(window, workload('sieve'), true);
    const halted = page.locator('[aria-label="HALT lamp"][data-lit="true"]');
    while ((await halted.count()) === 0) await setTimeout(50);
    const seconds = (performance.now() - startMs) / 1000;
    const ratio = commandLine.seconds / seconds;
    const figure = `${(countIn(commandLine, 'states') / seconds / 1e6).toFixed(0)} MHz, ${ratio.toFixed(2)} of the command line's`;
    report('Flat out in the window', figure, 'at least half', ratio >= 0.5);

    // From the key's own time stamp until its echo is in the page.
    await start(window, program(BUSY_ECHO), true);
    await page.evaluate(`{
      const pressed = [];
      globalThis.delays = [];
      addEventListener('keydown', (event) => pressed.push(event.timeStamp), true);
      new MutationObserver(() => delays.push(...pressed.splice(0).map((at) => performance.now() - at)))
        .observe(document.querySelector('.teletype .xterm-rows'), { subtree: true, childList: true, characterData: true });
    }`);
    await page.getByRole('region', { name: 'Teletype' }).getByRole('textbox').focus();
    for (let key = 0; key < KEYS; key++) {
      await page.keyboard.press(key % 50 === 49 ? 'Shift+Enter' : key % 50 === 48 ? 'Enter' : 'K');
      await setTimeout(100);
    }
    const delays = (await page.evaluate<number[]>('delays')).sort((a, b) => a - b);
    const worst = delays[Math.floor(0.99 * delays.length)];
    report(
      'Key to echo, flat out',
      `median ${median(delays).toFixed(0)} ms, 99th percentile ${worst.toFixed(0)} ms`,
      'under 50 ms',
      worst < 50,
    );
  });
}

export function windowRealSpeed(): Promise<void> {
  return withWindow(async (window) => {
    const { app, page } = window;
    await start(window, program("NEXT: MVI C,'-'\n CALL 3809H\n JMP NEXT"), false);
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
    await page.evaluate(`{
      globalThis.arrivals = [];
      intellec.onFrame(({ paper }) => void (paper.teletype && arrivals.push({ atMs: performance.now(), count: paper.teletype.strikes })));
    }`);
    await setTimeout(62_000);
    reportRate(
      'Real speed, the window hidden',
      (await page.evaluate<{ atMs: number; count: number }[]>('arrivals')).slice(10),
    );
  });
}

async function watchMemory(
  what: string,
  app: ChildProcess,
  send: OpenWindow['send'],
  minutes: number,
): Promise<void> {
  const megabytes = (): number => overAllProcesses(app, proportionalMegabytes);
  const atPrompt = megabytes();
  report(`${what} at the prompt, all processes`, `${atPrompt.toFixed(0)} MB`, 'under 400 MB', atPrompt < 400);
  await start({ send }, program(PRINT_FOR_EVER), true);
  const samples: number[] = [];
  for (let tenth = 0; tenth < 10; tenth++) {
    await setTimeout(6_000 * minutes);
    samples.push(megabytes());
  }
  const figure = `${samples.map((sample) => sample.toFixed(0)).join(' ')} MB`;
  report(
    `  over ${minutes} minutes of printing flat out`,
    figure,
    'under 400 MB',
    Math.max(...samples) < 400,
  );
}

export function windowMemory(minutes: number): Promise<void> {
  return withWindow(({ app, send }) => watchMemory('The window', app.process(), send, minutes));
}

export async function packagedMemory(minutes: number): Promise<void> {
  const home = scratchFile('packaged home');
  const app = startUnpacked(packUnpacked(scratchFile('dist')), home);
  try {
    const page = await pageOfUnpacked(home);
    await watchMemory('The packaged app', app, (request) => sendFrom(page, request), minutes);
  } finally {
    app.kill('SIGTERM');
    await once(app, 'exit');
  }
}
