// The two lessons that make a 4004's chip, each done by hand.

import { type Desk, expect, test } from './desk';
import { follow, lesson, typeOnCue } from './lesson';

async function moveChipTo(desk: Desk, place: string) {
  await expect(lesson(desk)).toContainText(place);
  await desk.show('PROMs');
  await desk.page.getByLabel('Where to').selectOption(place);
  await follow(desk, 'Move to');
}

test('a program goes from tape to the MOD 4, into a chip, and to a SIM4', async ({ desk }) => {
  await desk.switch('Full speed').check();
  await desk.button('The Intellec 4: from tape to a chip').click();
  await follow(desk, 'Intellec 4/MOD 4', 'POWER', 'Tapes', 'Put in reader');
  await typeOnCue(desk, 'Type R', 'R\n');
  await follow(desk, 'RAM', 'MON');
  await typeOnCue(desk, 'I0,FF', 'I0,FF\n');
  await follow(desk, 'PROMs', 'Insert a blank 1702A', 'PRGM PROM PWR');
  await typeOnCue(desk, 'P0,FF,0', 'P0,FF,0\n');
  await follow(desk, 'PRGM PROM PWR');
  await moveChipTo(desk, 'SIM4-02, socket 0');
  await follow(desk, 'SIM4-02', 'Kit on');
  await expect(lesson(desk)).toContainText('Complete');
  await desk.expectPaperToEnd('HELLO FROM A 4004');
});

test('a program is typed, assembled, simulated, burned and run on a SIM4, with the 8080 off', async ({
  desk,
}) => {
  await desk.switch('Full speed').check();
  await desk.button('A 4004 programs itself').click();
  await follow(desk, 'POWER', 'SIM4-02', 'Try assembler', 'ON');
  await typeOnCue(desk, 'END, JUN END', ' NOP\n FIM 0P 16\n SRC 0P\n LDM 9\n WRR\nEND, JUN END\n');
  await desk.page.keyboard.type('$');
  await follow(desk, 'Move to reader', 'OFF', 'Try simulator');
  await typeOnCue(desk, 'Q0,0,7', 'Q0,0,7\n');
  await follow(desk, 'Move to reader');
  await typeOnCue(desk, 'Type I', 'I');
  await follow(desk, 'STOP');
  await typeOnCue(desk, 'ZB6', 'ZB6\nT');
  await follow(desk, 'Try programmer', 'Insert a blank 1702A', 'PRGM AC', 'Rewind');
  await typeOnCue(desk, 'P000007', 'P000007');
  await follow(desk, 'START');
  await moveChipTo(desk, 'SIM4-02, socket 0');
  await follow(desk, 'Reset the kit');
  await expect(lesson(desk)).toContainText('Complete');
  await desk.expectLamps({ 'ROM port 1 bit 3': true, 'ROM port 1 bit 1': false, 'ROM port 1 bit 0': true });
  await desk.use('Intellec 8/MOD 80');
  await expect(desk.switch('POWER')).not.toBeChecked();
});
