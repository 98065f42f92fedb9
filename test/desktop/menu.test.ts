import { expect, test } from 'vitest';
import { menuTemplate } from '../../src/main/desktop/menu-template';

const STATE = { fullSpeed: false, fittings: [], undo: 'erasing R&D', isInPast: false };
const itemsFor = (isMac: boolean) =>
  menuTemplate(STATE, {} as never, isMac).flatMap((menu) => [menu, ...(menu.submenu ?? [])]);

test("macOS has its Window menu, and no shortcut takes one of the system's", () => {
  const items = itemsFor(true);
  expect(items.map(({ role }) => role)).toEqual(
    expect.arrayContaining(['appMenu', 'windowMenu', 'undo', 'redo']),
  );
  expect(items.filter(({ accelerator }) => /^Cmd\+[MHWQ,]$/.test(accelerator ?? ''))).toEqual([]);
});

test('elsewhere no shortcut takes Control with a letter from the teletype', () => {
  const items = itemsFor(false);
  expect(items.filter(({ accelerator }) => /^(Cmd(OrCtrl)?|Ctrl)\+[A-Z]$/.test(accelerator ?? ''))).toEqual(
    [],
  );
  expect(items).toContainEqual(expect.objectContaining({ label: 'Undo erasing R&&D', enabled: true }));
});
