import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromAxisAngle } from '../../src-core/math/quaternion.ts';
import { DEGREE } from '../../src-core/math/units.ts';
import { changed, planRun, scenarioCase, simulationRun } from '../core/presentation/runs.ts';
import { expect, test } from './fixtures.ts';
import { areaOf, expectAccessible, plot, readings, saveFrom, startWithRuns } from './plotting.ts';
import { box, button, openTab, runAndWait, treeItem } from './window.ts';

const slew = scenarioCase('plan/sun-keep-out', { 'planner.preset': 'fast' });
const figures = (page: Page) => page.getByRole('group', { name: 'Figures compared' });

test('runs, passes and an imported history are compared, and settings restored', async ({ app }) => {
  // It holds the goal from the start, 120° from where the plans begin.
  const rows = [0, 180].map((t) => [t, ...fromAxisAngle([0, 0, 1], 60 * DEGREE)]);
  const attitude_histories = {
    '<b>Flown</b>': { epoch: slew.start, segments: [{ rows }] },
    'Last year': { epoch: '2025-01-01T00:00:00Z', segments: [{ rows }] },
  };
  const slower = changed(slew, { 'planner.constraints.wmax': 2 * DEGREE, attitude_histories });
  const page = await startWithRuns(app, planRun(slew), planRun(slower));
  await page.getByRole('tab', { name: 'Compare' }).click();

  await expect(figures(page).getByRole('rowheader')).toHaveText(['Plan 1', 'Plan 2', '<b>Flown</b>']);
  const settings = page.getByRole('group', { name: 'Settings that differ' });
  await expect(settings.getByRole('rowheader')).toHaveText([/Rate limit\s+\(°\/s\)/]);
  await expect(settings.getByRole('row', { name: /Rate limit/ }).getByRole('cell')).toHaveText(['3', '2']);
  await areaOf(page, 'Pointing error').press('Home');
  await expect(readings(page, 'Pointing error')).toHaveText(['120', '120', '0']);

  await page.getByRole('button', { name: 'Choose runs' }).click();
  await page.getByRole('button', { name: 'Passes of Plan 1' }).click();
  await page.getByRole('checkbox', { name: 'Warm start' }).check();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(figures(page).getByRole('rowheader')).toHaveText([
    'Plan 1',
    'Plan 2',
    '<b>Flown</b>',
    'Plan 1 · Warm start',
  ]);
  await expect(page.getByText(/“Last year” is left out\. It runs from 2025/)).toBeVisible();
  await expect(plot(page, 'Attitude apart from the first').getByTitle('<b>Flown</b>')).toHaveText('120');

  const csv = await saveFrom(app, page.getByRole('button', { name: 'Options: Pointing error' }), 'csv');
  expect(String(csv).split('\n')[0]).toContain('"Pointing error, Plan 2 (°)"');

  await page.getByRole('button', { name: 'Restore the settings of Plan 1', exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Restore', exact: true }).click();
  await page.getByRole('tab', { name: 'Planner' }).click();
  await expect(box(page, 'Rate limit')).toHaveValue('3');
});

test('a weight of an automatic pass is swept over a log range, and a limit over a list', async ({ app }) => {
  const page = await app.startWith(slew);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
  const dialog = page.getByRole('dialog');
  const choose = async (search: string) => {
    await page.getByRole('button', { name: 'Sweep a setting' }).click();
    await dialog.getByLabel('Search the settings').fill(search);
    await dialog.getByRole('option').first().click();
  };

  await choose('control_mult');
  await dialog.getByLabel('From').fill('0');
  await expect(dialog).toContainText('must be above zero');
  for (const [label, text] of [
    ['From', '0,1'],
    ['To', '1e1'],
    ['Number of values', '3'],
  ]) {
    await dialog.getByLabel(label, { exact: true }).fill(text);
  }
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Start the sweep' }).click();
  await expect(figures(page).getByRole('rowheader')).toHaveText(
    ['0.1', '1', '10'].map((value) => `Effort = ${value} (Pass 1 › Cost)`),
  );
  await expect(readings(page, 'Pointing error')).toHaveCount(3);

  await choose('rate limit');
  await dialog.getByRole('radio', { name: 'List' }).check();
  await dialog.getByLabel('List of values').fill('-1 2');
  await dialog.getByRole('button', { name: 'Start the sweep' }).click();
  await expect(dialog).toContainText('at Rate limit = -1°/s');
  await dialog.getByLabel('List of values').fill('1.5, 2');
  await dialog.getByRole('button', { name: 'Start the sweep' }).click();
  await expect(figures(page).getByRole('rowheader')).toContainText(['Rate limit = 1.5°/s', 'Rate limit = 2°/s']);

  const csv = await saveFrom(app, page.getByRole('button', { name: 'Save: Peak rate against Rate limit' }), 'csv');
  const [header, ...rows] = String(csv).trim().split('\n');
  expect(header).toBe('Rate limit (°/s),Peak rate (°/s)');
  // The slew is quick enough to ride whatever limit it is given.
  expect(rows.map((row) => row.split(',').map(Number))).toEqual(
    [1.5, 2].map((limit) => [expect.closeTo(limit, 9), expect.closeTo(limit, 1)]),
  );
});

test('after a restore, Compare and the globe leave with the scenario', async ({ app }) => {
  const page = await app.startWith({ ...slew, name: 'Sound' }, { ...slew, name: 'Faulty', duration_s: -1 });
  await runAndWait(page);
  await expect(page.getByRole('region', { name: 'Globe' })).toContainText('keep-out cone');
  await treeItem(page, 'Faulty').click();
  await expect(page.getByRole('region', { name: 'Globe' })).not.toContainText('keep-out cone');

  await treeItem(page, 'Plan 1').click();
  await box(page, 'Duration').fill('170');
  await openTab(page, 'Compare');
  await button(page, 'Restore the settings of Plan 1').click();
  await button(page.getByRole('dialog'), 'Restore').click();
  await expect(box(page, 'Duration')).toHaveValue('180');
  await treeItem(page, 'Faulty').click();
  await expect(page.getByText('Nothing to compare yet')).toBeVisible();
});

test('a flight that ends on target through the Sun cone has not passed, on screen or in the CSV', async ({ app }) => {
  const blinded = simulationRun(changed(slew, { 'simulation.controller': { type: 'lp' } }));
  expect(blinded.summary.onTarget).toBe(true);
  const page = await startWithRuns(app, planRun(slew), blinded);
  await openTab(page, 'Compare');
  await expect(figures(page)).toContainText('breaks the');
  const path = join(app.folder, 'figures.csv');
  await app.choosePath(path, () => button(page, 'Save as CSV: Figures compared').click());
  await expect(page.getByText(`Saved ${path}`)).toBeVisible();
  expect(readFileSync(path, 'utf8')).toMatch(/Plan 1,.*Passed: .*\s+Simulation 1,.*Not passed: .*breaks the/);
});
