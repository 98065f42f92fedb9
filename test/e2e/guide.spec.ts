import { type Desk, expect, test } from './desk';

import { follow, lesson, pointedAt } from './lesson';

async function haveItDone(desk: Desk, first: number, last: number) {
  for (let step = first; step <= last; step++) {
    await expect(lesson(desk)).toContainText(`Step ${step} of`);
    await desk.button('Do it for me').click();
  }
}

test('the monitor is started wholly by hand, by working whatever the Guide points at', async ({ desk }) => {
  await expect(desk.page.getByRole('tab').first()).toHaveAttribute('aria-selected', 'true');
  await desk.switch('Full speed').check();
  await desk.button('Start the monitor by hand').click();
  await follow(desk, 'POWER');
  await expect(lesson(desk)).toContainText('Turn the POWER key on');
  const flips = (...bits: number[]) => bits.map((bit) => `Switch ${bit}`);
  for (const name of ['POWER', 'MEM ACCESS', ...flips(7, 6, 1, 0), 'DEP', 'INCR', 'INCR'])
    await follow(desk, name);
  await expect(pointedAt(desk)).toHaveCount(7);
  await expect(desk.button('INCR')).toBeFocused();
  for (const name of [...flips(7, 6, 5, 4, 3, 1, 0), 'DEP', 'MEM ACCESS', 'RESET']) await follow(desk, name);
  await expect(pointedAt(desk)).toHaveAccessibleName('Teletype');
  await desk.type('D0,2\n', '0000 C3 00 38\n.');
  await expect(lesson(desk)).toContainText('Complete');
  await expect(pointedAt(desk)).toHaveCount(0);
  await desk.button('All lessons').click();
  await expect(desk.button('Start the monitor by hand (done)')).toBeVisible();

  await desk.switch('WAIT').check();
  await expect(desk.teletype.getByRole('note')).toContainText('WAIT is on');
  await desk.switch('WAIT').uncheck();
  await expect(desk.teletype.getByRole('note')).toHaveCount(0);
});

test("a program with the user's own byte is stepped, and then one is edited, assembled and run", async ({
  desk,
}) => {
  await desk.button('Toggle in a program and step it').click();
  await haveItDone(desk, 1, 1);
  await follow(desk, 'INCR');
  await desk.setSwitches(0x5a, 8);
  await follow(desk, 'DEP');
  await haveItDone(desk, 3, 4);
  for (let cycle = 0; cycle < 5; cycle++) await follow(desk, 'STEP/CONT');
  await desk.expectRow('REGISTER', 0x5a);
  await haveItDone(desk, 7, 8);

  await desk.button('Next lesson').click();
  await follow(desk, 'Tapes');
  await follow(desk, 'Put in reader');
  await haveItDone(desk, 1, 2);
  await expect(lesson(desk)).toContainText('MVI A,6*7');
  await desk.switch('Full speed').check();
  await desk.type('I ORG 100H\n MVI A,9*11\n OUT 0FFH\n JMP 3800H\n END\n$$');
  await expect(lesson(desk)).toContainText('Step 4 of');
  await desk.type('E$$');
  await follow(desk, 'ON');
  // The key reaches the teletype although the punch's button has the focus.
  await desk.page.keyboard.press('X');
  await expect(lesson(desk)).toContainText('Turn the punch OFF');
  await haveItDone(desk, 4, 8);
  await expect(lesson(desk)).toContainText('which is 99');
  await desk.expectRow('REGISTER', 99);
});

test('a PROM is burned and run by hand, with the step in view on every page', async ({ desk }) => {
  await desk.button('Burn a PROM and run it on a 4004').click();
  for (const name of ['Burn', 'Ours', 'chaser', 'SIM4-01 or SIM4-02', 'Burn 1 chip', 'Plug into', 'SIM4-02'])
    await follow(desk, name);
  await expect(desk.button('Do it for me')).toBeInViewport();
  await follow(desk, 'Kit on');
  await follow(desk, 'TEST pin');
  await expect(lesson(desk)).toContainText('off again');
  await follow(desk, 'TEST pin');
  await expect(lesson(desk)).toContainText('Complete');
  await expect(desk.switch('Full speed')).not.toBeChecked();
});

test('a 4004 program is edited, burned and run, by hand and with help', async ({ desk }) => {
  await desk.button('Edit a 4004 program, burn and run').click();
  for (const name of ['Workbench', 'File']) await follow(desk, name);
  await expect(pointedAt(desk).filter({ hasText: 'chaser (4004)' })).toBeVisible();
  await desk.item('chaser (4004)').click();
  await follow(desk, 'Burn and run');
  await haveItDone(desk, 3, 3);
  await expect(desk.page.getByRole('textbox', { name: /^Source/ })).toContainText(/PORTS +EQU +2/);
  await expect(desk.group('Burned chips')).toContainText('Not the program as it is now');
  await follow(desk, 'Burn and run');
  await expect(lesson(desk)).toContainText('Complete');
});
