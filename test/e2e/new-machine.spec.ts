// The product, built with one more machine. test/new-machine has the machine, and the tests that need no window.

import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyWithTiny, ECHO } from '../new-machine/add-tiny';
import { Desk, expect, test } from './desk';

test(
  'a machine that is added is in the window and on the command line',
  { tag: '@electron' },
  async ({ folder }) => {
    const node = (args: string[], input = '') =>
      spawnSync(process.execPath, args, { cwd: folder, input, encoding: 'utf8' });
    copyWithTiny(folder);
    writeFileSync(join(folder, 'echo.asm'), ECHO);
    expect(
      node(['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'error']).status,
    ).toBe(0);

    const intellec = (line: string, input?: string) =>
      node(['out/main/intellec.cjs', ...line.split(' ')], input);
    expect(intellec('prom build echo.asm --target tiny -o chips').stdout).toContain(
      'For a Tiny, a 1 is a low pin',
    );
    expect(intellec('kit tiny --prom chips/echo-0.bin --switches 1', 'HAL')).toMatchObject({
      status: 0,
      stdout: 'IBM',
      stderr: '',
    });
    expect(intellec('kit busicom --switches 1').stderr).toContain(
      '--switches is for tiny, and not for busicom',
    );

    const desk = await Desk.open(folder, [], folder);
    const { page } = desk;
    await desk.switch('Full speed').click();
    await desk.show('Burn');
    await desk.willChoose('echo.asm');
    await desk.button('Open program…').click();
    await page.getByRole('radio', { name: 'Tiny board' }).check();
    await desk.button('Burn 1 chip').click();
    await desk.button('Plug into').click();
    await desk.item('Tiny').click();
    await desk.switch('Kit on').click();
    await desk.type('AB', '.AB');
    await desk.expectRow('TINY', 2);
    await desk.quit();
    expect(desk.errors).toEqual([]);
  },
);
