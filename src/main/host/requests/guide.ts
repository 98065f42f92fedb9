// What the window may ask of the Guide.

import type { GuideRequest } from '../../../preload/protocol';
import { LESSONS } from '../guide/guide';
import { count } from './fields';
import type { Handlers } from './handler';

export const GUIDE_HANDLERS: Handlers<GuideRequest> = {
  startLesson: {
    fields: { lesson: count.lt(LESSONS.length) },
    handle: ({ lesson }, { live }) => live.guide.start(lesson),
  },
  doLessonStep: { fields: {}, handle: (_, { live }) => live.guide.doStep() },
  leaveLesson: { fields: {}, handle: (_, { live }) => live.guide.leave() },
};
