import { expect, test } from 'vitest';
import { requestSchema } from '../../../src/main/host/requests/handler';
import { atTheBench } from './at-the-bench';
import { CHIPS_AND_KITS } from './chips-and-kits';
import { MACHINE_AND_TAPES } from './machine-and-tapes';
import { WORKBENCH_AND_GUIDE } from './workbench-and-guide';

const CHECKS = { ...MACHINE_AND_TAPES, ...CHIPS_AND_KITS, ...WORKBENCH_AND_GUIDE };

test('every request of the bridge has a check', () => {
  expect(Object.keys(CHECKS).sort()).toEqual(
    requestSchema.options.map(({ shape }) => shape.type.value).sort(),
  );
});

test.each(Object.keys(CHECKS))('%s', async (type) => {
  expect.hasAssertions();
  await CHECKS[type](await atTheBench());
});
