import { writeFileSync } from 'node:fs';
import { promSet } from '../../src/main/formats/prom-set';
import { ANSWER, assembled4004, lines, PRINTS_KEYS } from '../machine/kits/programs';
import { type Desk, expect, test } from './desk';

async function putOnBench(desk: Desk, title: string) {
  await desk.show('Kits');
  await desk.page.getByRole('combobox', { name: 'Kit on the bench' }).selectOption({ label: title });
}

async function openProgram(desk: Desk, source: string) {
  writeFileSync(await desk.willChoose('program.asm'), source);
  await desk.button('Open program…').click();
  await expect(desk.page.getByRole('status')).toContainText('Put program.asm in the kit');
  await desk.button('Dismiss').click();
}

async function openChip(desk: Desk, name: string, target: 'sim4' | 'intellec8') {
  await desk.show('PROMs');
  writeFileSync(await desk.willChoose(name), promSet(name, assembled4004(ANSWER), target)[0].cells);
  await desk.button('Open chip…').click();
  await expect(desk.group('Programming socket')).toContainText(name);
}

test('a chip goes into a SIM4, which takes the teletype; the wrong polarity is pointed out', async ({
  desk,
}) => {
  await openChip(desk, 'wrong.bin', 'intellec8');
  await putOnBench(desk, 'SIM4-01');
  await desk.button('Fit in socket').press('Enter');
  await desk.switch('Kit on').check();
  await expect(desk.page.getByText('burned in the wrong polarity')).toBeVisible();

  await openChip(desk, 'right.bin', 'sim4');
  await desk.show('Kits');
  await desk.group('Chips to hand').getByRole('button').dragTo(desk.group('SIM4-01, socket 0'));
  await expect(desk.group('Chips to hand')).toContainText('wrong.bin');
  await expect(desk.page.getByText('burned in the wrong polarity')).toBeHidden();
  await desk.button('Reset the kit').click();
  await desk.expectLamps({ 'RAM port 0 bit 0': true });
  await desk.type('HAL', 'IBM');

  await desk.switch('TTY cable').uncheck();
  await desk.type('H1,2\n', '0003 FFFF\n.');
  await desk.group('SIM4-01, socket 0').getByRole('button').press('Enter');
  await desk.button('To drawer').press('Enter');
  await expect(desk.group('Chips to hand')).toContainText('right.bin');
});

test("a SIM4's switches, lamps, registers and RAM", async ({ desk }) => {
  await putOnBench(desk, 'SIM4-02');
  await openProgram(
    desk,
    lines('WAIT: JCN TZ,WAIT| LDM 2| DCL| FIM P3,52H| SRC P3| JMS COPY\nCOPY: RDR| WRR| WRM| JUN COPY'),
  );
  await desk.switch('Kit on').check();
  await desk.page.getByRole('textbox', { name: 'Switches on ROM port 5' }).fill('9');
  await desk.expectLamps({ 'ROM port 5 bit 0': false });
  await desk.switch('TEST pin').check();
  await desk.expectLamps({ 'ROM port 5 bit 0': true, 'ROM port 5 bit 1': false, 'ROM port 5 bit 3': true });
  for (const [name, value] of Object.entries({
    A: '9',
    DCL: '2',
    P3: '52',
    Stack: '009 000 000',
    SRC: 'ROM 5 RAM 00 00 52 00',
  }))
    await expect(desk.group(`4004's ${name}`)).toHaveText(`${name} ${value}`);
  await desk.page.getByRole('combobox', { name: 'RAM chip to show' }).selectOption('RAM bank 2, chip 1');
  await expect(desk.group('Inside the kit').getByRole('row').nth(2)).toContainText('0090000000000000');
  await desk.switch('Kit on').uncheck();
  await desk.expectLamps({ 'ROM port 5 bit 0': false });
});

test('a program is keyed into the AT4004, and one of ours is loaded', async ({ desk }) => {
  const display = desk.group('Display of the kit');
  await putOnBench(desk, 'AT4004');
  await desk.switch('Kit on').check();
  await expect(display).toContainText('000 FF ---');
  await desk.button('Key GTO').click();
  await desk.page.keyboard.type('f00' + '203021eaf4224023e14f00');
  await expect(display).toContainText('4F 00 [FF]');
  await desk.page.keyboard.press('ArrowUp');
  await desk.page.keyboard.press('Enter');
  await desk.button('Key RUNF').click();
  await desk.switch('IN2').check();
  await desk.expectLamps({ OUT2: true, OUT1: false });

  await desk.button('Try message').click();
  await expect(display).toContainText('000 FF ---');
  await desk.button('Key 2ND').click();
  await desk.button('Key RUNE').click();
  await expect(display).toContainText('4004');
});

test('the Busicom prints in black and in red', async ({ desk }) => {
  const paper = desk.page.getByRole('log', { name: "Calculator's paper" });
  await putOnBench(desk, 'Busicom 141-PF');
  await openProgram(desk, PRINTS_KEYS);
  await desk.switch('Kit on').check();
  await desk.button('Key times').click();
  await desk.page.keyboard.type('7');
  await expect(paper.locator('p')).toHaveText(['2', '6 in red']);
  await expect(paper.locator('p').last()).toHaveCSS('color', 'rgb(196, 36, 26)');
  await desk.expectLamps({ Memory: true, Negative: false });
  await desk.page.getByRole('radiogroup', { name: 'Rounding' }).getByRole('radio', { name: '5/4' }).check();
  await desk.button('Tear off').click();
  await expect(paper).toHaveText('');
  await expect(desk.page.getByRole('radio', { name: '5/4' })).toBeChecked();
});
