import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { box, button, openTab, runAndWait, runRows, treeItem, verdict } from './window.ts';

test.use({ webgl: true });

test('a new user plans an example, changes a weight, saves, and finds it all again', async ({ app }) => {
  let page = await app.start();
  const weight = () => box(page, 'Effort, pass 2');

  await test.step('a first plan is two clicks from launch', async () => {
    await page.locator('[data-example="one-wheel-slew"]').click();
    await runAndWait(page);
    await expect(verdict(page)).toContainText(/within limits · on target at [\d.]+ s · final error/);
    await expect(page.getByRole('figure', { name: 'Pointing error' })).toBeVisible();
  });
  const firstAnswer = await verdict(page).getByRole('heading').textContent();

  await test.step('the manoeuvre plays on the globe', async () => {
    const globe = page.getByRole('region', { name: 'Globe' });
    await expect(globe).toHaveAttribute('data-engine', 'cesium', { timeout: 60_000 });
    const atStart = await globe.textContent();
    await button(page, 'Play').click();
    await expect(globe).not.toHaveText(atStart!);
    await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
    await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('2026-03-01 00:10:00 UTC');
    await expect(button(page, 'Play')).toBeVisible();
  });

  await test.step('a changed weight dates the plan, and gives another', async () => {
    await openTab(page, 'Planner');
    await button(page, 'Customise').click();
    await weight().fill('1e4');
    await expect(verdict(page)).toContainText('Out of date');
    await openTab(page, 'Passes');
    await runAndWait(page);
    await expect(page.getByRole('row', { name: /Pass 1/ }).first()).toBeVisible();
    await expect(page.getByRole('slider', { name: 'Iteration', exact: true })).toBeVisible();
  });

  await test.step('the saved project has everything on reopening', async () => {
    const path = join(app.folder, 'First.slew');
    await app.choosePath(path, () => app.command('saveProjectAs'));
    await expect(page).toHaveTitle('First · Slewbench');

    page = await app.start();
    await page.getByRole('list', { name: 'Recent projects' }).getByRole('button', { name: /First/ }).click();
    await expect(runRows(page)).toHaveCount(2);
    await expect(verdict(page)).toContainText('Plan 2');
    await expect(verdict(page).getByRole('heading')).not.toHaveText(firstAnswer!);
    await openTab(page, 'Planner');
    await expect(weight()).toHaveValue('1e4');
    await treeItem(page, 'Plan 1').click();
    await expect(verdict(page).getByRole('heading')).toHaveText(firstAnswer!);
  });
});
