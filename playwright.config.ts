import { defineConfig } from '@playwright/test';

// Each worker reads this file, and takes its own of the displays that scripts/test.ts has started.
const { INTELLEC_TEST_DISPLAYS = '[]', TEST_PARALLEL_INDEX = '0' } = process.env;
Object.assign(process.env, (JSON.parse(INTELLEC_TEST_DISPLAYS) as object[]).at(Number(TEST_PARALLEL_INDEX)));

export default defineConfig({
  testDir: 'test/e2e',
  workers: 1,
  fullyParallel: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'electron' },
    // See test/e2e/chromium. A test that needs Electron itself has the tag @electron.
    { name: 'chromium', testIgnore: /(security|installing)\.spec/, grepInvert: /@electron/ },
  ],
});
