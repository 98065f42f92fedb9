// What the window may ask of the Guide.

import { z } from 'zod';
import { command, count } from '../../emulator/commands';
import { type Guide, LESSONS } from '../guide/guide';

export const guideRequestSchema = z.discriminatedUnion('type', [
  command('startLesson', { lesson: count.lt(LESSONS.length) }),
  command('doLessonStep', {}),
  command('leaveLesson', {}),
]);

export function fulfilGuiding(request: z.infer<typeof guideRequestSchema>, guide: Guide): void {
  switch (request.type) {
    case 'startLesson':
      return guide.start(request.lesson);
    case 'doLessonStep':
      return guide.doStep();
    case 'leaveLesson':
      return guide.leave();
  }
}
