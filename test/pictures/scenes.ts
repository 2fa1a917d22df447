import type { Page } from '@playwright/test';
import { join } from 'node:path';
import type { App } from '../e2e/fixtures.ts';
import {
  aimAtCairo,
  compareWheels,
  planFromSunPointing,
  planTheDay,
  planWithTrackerCone,
  requireTooSoon,
} from '../e2e/tutorial.ts';
import { box, button, openTab, renameRow, runAndWait, runRows, treeItem } from '../e2e/window.ts';
import type { Camera } from './Camera.ts';

const WIDE = { width: 1680, height: 1056 };

async function addExample(page: Page, app: App, id: string): Promise<void> {
  const before = await page.getByRole('treeitem', { level: 1 }).count();
  if (before > 0) await app.command('showExamples');
  await page.locator(`[data-example="${id}"]`).click();
  await page.getByRole('treeitem', { level: 1 }).nth(before).waitFor();
}

async function seek(page: Page, seconds: number): Promise<void> {
  await page.getByRole('slider', { name: 'Time', exact: true }).fill(String(seconds));
}

/** Each group starts from a fresh launch, and names the pictures that it takes. */
export const SCENES: Record<string, (page: Page, camera: Camera, app: App) => Promise<void>> = {
  async design(page, camera, app) {
    await camera.take('welcome');
    await addExample(page, app, 'half-turn');
    await requireTooSoon(page);
    await seek(page, 12);
    await camera.take('advice');
  },

  async day(page, camera, app) {
    await addExample(page, app, 'day-of-imaging');
    await planTheDay(page);
    await seek(page, 36_420);
    await camera.take('day', { size: WIDE });
  },

  async tutorial(page, camera, app) {
    await aimAtCairo(page);
    await camera.takePart('overflights', page.getByRole('dialog'));
    await planWithTrackerCone(page);
    await planFromSunPointing(page);
    await seek(page, 170);
    await camera.take('city');

    await addExample(page, app, 'one-wheel-slew');
    await compareWheels(page);
    await camera.take('wheels');

    await treeItem(page, 'Cairo').click();
    await openTab(page, 'Design');
    await openTab(page, 'Planner');
    await box(page, 'Rate limit').fill('1.2');
    await runAndWait(page);
    await renameRow(page, treeItem(page, 'Plan 3').first(), 'At 1.2°/s');
    await app.choosePath(join(app.folder, 'Imager study.slew'), () => app.command('saveProjectAs'));
    await openTab(page, 'Spacecraft');
    await page.getByRole('tabpanel', { name: 'Spacecraft' }).evaluate((pane) => pane.scrollTo(0, 0));
    await seek(page, 170);
    await camera.take('workbench', { theme: 'dark', size: WIDE });
  },

  async passes(page, camera, app) {
    await addExample(page, app, 'two-passes');
    await runAndWait(page);
    await openTab(page, 'Planner');
    await openTab(page, 'Passes');
    await seek(page, 60);
    await camera.take('passes');
    await page.getByRole('radio', { name: 'Globe' }).first().check();
    await camera.take('passes-globe', { theme: 'dark' });

    await box(page, 'Effort, pass 2').fill('100');
    await openTab(page, 'Compare');
    await runAndWait(page);
    await camera.take('compare');

    await button(page, 'Show the passes wide').click();
    await box(page.getByRole('dialog'), 'Wheel effort, pass 2').focus();
    await camera.takePart('pass-editor', page.getByRole('dialog'));
    await page.keyboard.press('Escape');

    await button(page, 'Sweep a setting…').click();
    await page.keyboard.type('passes[1].cost.control_mult');
    await page.getByRole('dialog').getByRole('option').first().click();
    await button(page, 'Start the sweep').click();
    await runRows(page).nth(3).waitFor();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await camera.take('sweep');
  },

  async simulation(page, camera, app) {
    await addExample(page, app, 'ground-pass-tracked');
    await runAndWait(page, 'Simulate');
    await seek(page, 150);
    const parts = ['Spacecraft', 'Orbit', 'Goals', 'Simulation'];
    await camera.takeInspector(
      'editors',
      parts.map((part) => () => openTab(page, part)),
    );
    await camera.take('simulation');

    await addExample(page, app, 'lp-unloading');
    await runAndWait(page, 'Simulate');
    await page.getByRole('radio', { name: 'Torque envelope' }).check();
    await seek(page, 0);
    // Turned, so that the vectors are not seen end on.
    const envelope = page.getByRole('application', { name: /^The torques/ });
    for (let turn = 0; turn < 8; turn++) await envelope.press('ArrowLeft');
    await envelope.press('+');
    await envelope.blur();
    await camera.take('envelope');
  },

  async campaign(page, camera, app) {
    await addExample(page, app, 'campaign-3u-lp');
    await openTab(page, 'Simulation');
    await openTab(page, 'Campaign');
    await page.getByRole('button', { name: /^Fly \d+ runs/ }).click();
    await page.getByRole('progressbar').first().waitFor();
    await page.getByRole('progressbar').first().waitFor({ state: 'detached' });
    await camera.take('campaign');
  },
};
