import { defineConfig } from '@playwright/test';
import { hasDisplay } from './src-main/desktop/launchDesktop.ts';

export default defineConfig({
  testDir: 'test/e2e',
  // Each test has an application and a browser of its own. On a display, two windows would compete for the focus.
  workers: hasDisplay() ? 1 : 2,
  // The globe is drawn in software, on cores that the tests share.
  timeout: 240_000,
  expect: { timeout: 40_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
