import { expect, test } from 'vitest';
import { ownProgramToBurn, planFor } from '../../src/main/host/burning/burn-plan';
import { atTheWorkbench } from './at-the-workbench';

/** It begins with a two-byte instruction, and needs a fifth socket. */
const SOURCE = ' JUN FAR\n ORG 400H\nFAR: JUN FAR\n';

async function noticeOn(machine: string) {
  const { ask, finishBurn, view } = await atTheWorkbench({ 'far.asm': SOURCE });
  await ask({ type: 'chooseKit', board: machine });
  await ask({ type: 'burnAndRun', machine });
  finishBurn();
  return view().notice.text;
}

test("Burn and run gives a SIM4's cautions for a SIM4, and not for the Busicom", async () => {
  expect(await noticeOn('sim4-02')).toMatch(/a SIM4's reset[^]*needs a SIM4-02/);
  expect(await noticeOn('busicom')).toMatch(/^far is running from 2 chips on the Busicom[^\n]*$/);
});

test("nor does the Burn page give them for the Busicom's firmware", () => {
  const cautionsOn = (name: string) => {
    const input = ownProgramToBurn(name);
    return planFor(input.program, 'sim4', input).cautions;
  };
  expect(cautionsOn('printing-calculator')).toEqual([]);
  expect(cautionsOn('simulator')).toEqual([expect.stringContaining('needs a SIM4-02')]);
});
