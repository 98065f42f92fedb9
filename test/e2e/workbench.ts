// A user at the workbench.

import { writeFileSync } from 'node:fs';
import { type Desk, expect } from './desk';

export const editor = (desk: Desk) => desk.page.getByRole('textbox', { name: /^Source/ });
export const stoppedLine = (desk: Desk) => editor(desk).locator('[aria-current="step"]');
export const field = (desk: Desk, name: string) => desk.page.getByRole('textbox', { name, exact: true });

export async function fromMenu(desk: Desk, menu: string, action: string) {
  await desk.button(menu).click();
  await desk.item(action).click();
}

export async function enter(desk: Desk, name: string, text: string) {
  await field(desk, name).fill(text);
  await field(desk, name).press('Enter');
}

export async function openSource(desk: Desk, text: string) {
  const path = await desk.willChoose('bug.asm');
  writeFileSync(path, text);
  await desk.show('Workbench');

  await fromMenu(desk, 'File', 'Open…');
  await expect(desk.page.getByRole('combobox', { name: 'File shown' })).toHaveValue('bug.asm');
  return path;
}
