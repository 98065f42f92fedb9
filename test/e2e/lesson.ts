// A user who follows a lesson.

import { type Desk, expect } from './desk';

export const lesson = (desk: Desk) => desk.group('Lesson');
export const pointedAt = (desk: Desk) => desk.page.locator('[data-pointed-at]');

/** Clicks each control, once the Guide points at it. */
export async function follow(desk: Desk, ...names: string[]) {
  for (const name of names) {
    const labelled = pointedAt(desk).and(desk.page.getByLabel(name, { exact: true }));
    await labelled.or(pointedAt(desk).filter({ hasText: new RegExp(`^${name}$`) })).click();
  }
}

/** Types once the Guide's cue has that in it. */
export async function typeOnCue(desk: Desk, cue: string, keys: string) {
  await expect(lesson(desk)).toContainText(cue);
  await desk.type(keys);
}
