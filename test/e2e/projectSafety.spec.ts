import type { WebSocketRoute } from '@playwright/test';
import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { PlanRunInfo } from '../../src-core/run/Run.ts';
import { withProject } from '../../src-main/storage/withProject.ts';
import { ENDLESS_FLIGHT, QUICK_SLEW } from '../main/sampleScenarios.ts';
import { expect, test } from './fixtures.ts';
import { box, button, chooseItem, openTab, renameRow, runAndWait, runRows, treeItem, verdict } from './window.ts';

const PLANNED = { ...QUICK_SLEW, simulation: { step_s: 0.25 } };

test('a refused edit is said, blocks a run, and is saved by Save as into a new folder', async ({ app }) => {
  test.skip(process.platform === 'win32', 'An open file cannot be moved there.');
  const page = await app.startWith(QUICK_SLEW);
  renameSync(join(app.folder, 'Test.slew'), join(app.folder, 'gone'));
  await box(page, 'Duration').fill('45');
  const problem = page.getByRole('alert').filter({ hasText: 'Your last edits are not saved' });
  await expect(problem).toContainText('moved or deleted');
  await expect(page.getByText('saved as you work')).toBeHidden();
  await button(page, 'Plan').click();
  await expect(page.getByText(/cannot be done until the project can be saved/).first()).toBeVisible();

  const path = join(app.folder, app.running!.electron ? '' : 'Review', 'Kept.slew');
  if (app.running!.electron) await app.choosePath(path, () => button(problem, 'Save as…').click());
  else {
    await button(problem, 'Save as…').click();
    await button(page, 'New folder').click();
    await box(page.getByRole('dialog', { name: 'New folder' }), 'Name').fill('Review');
    await page.keyboard.press('Enter');
    await expect(box(page, 'Folder')).toHaveValue(/Review$/);
    await box(page, 'File name').fill('Kept');
    await page.keyboard.press('Enter');
  }
  await expect(page.getByText('saved as you work')).toBeVisible();
  expect(existsSync(path) && (await withProject(path, (project) => project.scenario(1).document.duration_s))).toBe(45);
});

test('two tabs follow each other, and one that loses the server says so, and catches up', async ({ app }) => {
  const page = await app.startWith(QUICK_SLEW);
  test.skip(app.running!.electron !== undefined, 'The desktop has one window and no server.');
  const other = await page.context().newPage();
  let isDown = false;
  let line: WebSocketRoute;
  await other.routeWebSocket(/\/api/, (socket) => (isDown ? socket.close() : void (line = socket).connectToServer()));
  await other.goto(page.url());
  await box(other, 'Duration').fill('40');
  await expect(box(page, 'Duration')).toHaveValue('40');
  await box(page, 'Tolerance').fill('3');
  await expect(box(other, 'Tolerance')).toHaveValue('3');

  isDown = true;
  await line!.close();
  await expect(other.getByText('not connected')).toBeVisible();
  await box(other, 'Duration').fill('41');
  await box(page, 'Tolerance').fill('4');
  const [download] = await Promise.all([
    other.waitForEvent('download'),
    button(other, 'Download this scenario').click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).duration_s).toBe(41);

  isDown = false;
  await expect(other.getByText('saved as you work')).toBeVisible();
  await expect(box(other, 'Tolerance')).toHaveValue('4');
  await expect(box(page, 'Duration')).toHaveValue('41');
});

test('undo covers the project, and it and the selection outlive a reload', async ({ app }) => {
  const page = await app.startWith(
    ...Array.from({ length: 30 }, (_, i) => ({ ...QUICK_SLEW, name: `Case ${i + 1}.` })),
  );
  await app.command('duplicateScenario');
  const copy = treeItem(page, 'Case 1. (2)');
  await expect(copy).toBeInViewport();
  await box(page, 'Duration').fill('45');
  await renameRow(page, treeItem(page, 'Case 29.'), 'Renamed');
  await openTab(page, 'Planner');

  await page.reload();
  await expect(copy).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('tab', { name: /^Planner/ })).toHaveAttribute('aria-selected', 'true');
  await app.command('undo');
  await expect(treeItem(page, 'Case 29.')).toHaveAttribute('aria-selected', 'true');

  await treeItem(page, 'Case 29.').press('Delete');
  await button(page, 'Delete').click();
  await expect(treeItem(page, 'Case 30.')).toBeFocused();
  await app.command('undo');
  await expect(treeItem(page, 'Case 29.')).toBeVisible();
});

test('a double click adds one example and plans once, and leaving stops the running job', async ({ app }) => {
  const page = await app.start();
  await page.locator('[data-example="half-turn"]').dblclick({ delay: 20 });
  await expect(page.getByRole('treeitem')).toHaveCount(1);
  await button(page, 'Plan').dblclick();
  await expect(runRows(page)).toHaveCount(1);
  await runAndWait(page, 'Simulate');
  await expect(runRows(page)).toHaveText([/Simulation 1/, /Plan 1/]);

  const busy = await app.startWith(ENDLESS_FLIGHT);
  await app.command('simulate');
  await expect(busy.getByRole('progressbar')).toBeVisible();
  await app.command('newProject');
  await button(busy, 'Stop').click();
  await expect(busy.getByRole('tree')).toBeHidden();
});

test('Simulate flies the selected plan, and Restore shows what it changes and repeats a Shortest', async ({ app }) => {
  const page = await app.startWith({ ...PLANNED, description: 'Kept', campaign: { runs: 40 } });
  await runAndWait(page, 'Shortest');
  await expect(button(page, 'Simulate')).toHaveAttribute('title', /^Fly Plan 1/);
  await runAndWait(page, 'Simulate');

  await box(page, 'Tolerance').fill('2');
  await box(page, 'Body rate y').fill('0.5');
  await button(page, 'Simulate').click();
  await button(page.getByRole('dialog', { name: 'Plan 1 is out of date' }), 'Plan afresh and fly').click();
  await expect(runRows(page)).toHaveCount(3);

  await chooseItem(page, treeItem(page, 'Plan 1'), 'Restore its settings…', 'right');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row')).toHaveText([/Setting/, /Tolerance2°1°/, /Body rate/]);
  await button(dialog, 'Restore and run Shortest').click();
  await expect(verdict(page)).toContainText('Plan 2');

  const [runs, { document }] = await withProject(
    join(app.folder, 'Test.slew'),
    (file) => [file.runs(), file.scenario(1)] as const,
  );
  expect(runs.map(({ flownPlan }) => flownPlan?.id)).toEqual([undefined, 1, undefined, undefined]);
  expect(runs[3]).toMatchObject({ summary: { shortest: true, effort: (runs[0] as PlanRunInfo).summary.effort } });
  expect(document).toEqual({ ...PLANNED, description: 'Kept', campaign: { runs: 40 } });
});
