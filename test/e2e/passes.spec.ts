import { scenarioCase } from '../core/presentation/runs.ts';
import { expect, test } from './fixtures.ts';
import { areaOf, expectAccessible, inkOf, plot, rangeOf, readings } from './plotting.ts';
import { button, openTab, runAndWait, treeItem } from './window.ts';

test('the passes are overlaid, tabled and replayed', async ({ app }) => {
  const page = await app.startWith(
    scenarioCase('plan/sun-keep-out', { 'planner.passes': [{ dt: 6 }, { dt: 3 }], 'planner.starts': 1 }),
  );
  await page.getByRole('tab', { name: 'Passes' }).click();
  await page.getByRole('button', { name: 'Make a plan' }).click();

  const table = page.getByRole('group', { name: 'Figures of each pass' });
  await expect(table.getByRole('rowheader')).toHaveText(['Warm start', 'Pass 1', 'Pass 2']);
  await expect(table.getByRole('columnheader')).toContainText([
    'Final error',
    'Settling time',
    'Effort',
    'Peak rate',
    'Peak momentum',
    'Violation',
    'Iterations',
    'Time',
    'Why it stopped',
  ]);
  for (const title of ['Cost', 'Cost terms', 'Violation', 'Step size α', 'Regularisation ρ', 'Penalty μ']) {
    await expect(plot(page, title)).toHaveCount(1);
  }
  await expect(readings(page, 'Violation')).toContainText(['rate', 'cone']);

  // At the end of the manoeuvre the plot reads what the table says.
  await areaOf(page, 'Pointing error').press('End');
  const errors = await table.locator('tbody td:nth-child(2)').allInnerTexts();
  await expect(readings(page, 'Pointing error')).toHaveText(errors);

  const ink = await inkOf(page, 'Pointing error');
  await table.getByRole('row', { name: /Pass 1/ }).hover();
  await expect.poll(() => inkOf(page, 'Pointing error'), 'pointing at a row fades the other curves').toBeLessThan(ink);

  await table.getByRole('checkbox', { name: 'Warm start' }).uncheck();
  await expect(readings(page, 'Pointing error')).toHaveText(errors.slice(1));

  const slider = page.getByRole('slider', { name: 'Iteration', exact: true });
  await slider.fill('1');
  await expect(page.getByText(/Iteration 1 of \d+ · pass 1, outer 1/)).toBeVisible();
  await expect(areaOf(page, 'Cost')).toHaveAttribute('aria-valuenow', '1');
  await expect(plot(page, 'Pointing error').getByTitle('Pass 1', { exact: true })).not.toHaveText(errors[1]);
  await areaOf(page, 'Cost').press('ArrowRight');
  await expect(slider).toHaveValue('2');

  const last = Number(await slider.getAttribute('max'));
  await slider.fill(String(last - 3));
  await page.getByRole('button', { name: 'Replay' }).click();
  await expect(slider).toHaveValue(String(last));
  await expect(readings(page, 'Pointing error')).toHaveText(errors.slice(1));

  await expectAccessible(page);

  await page.getByRole('radio', { name: 'Globe' }).check();
  const spacecraft = page.getByRole('list', { name: 'Spacecraft shown' }).getByRole('listitem');
  await expect(spacecraft).toHaveText(['Pass 2 (solid)', 'Pass 1']);
  await table.getByRole('checkbox', { name: 'Warm start' }).check();
  // The pointer rests on that row.
  await expect(spacecraft).toHaveText(['Warm start (solid)', 'Pass 1', 'Pass 2']);
});

test('convergence is drawn while the planner runs', async ({ app }) => {
  const endless = { dt: 0.1, ilqr: { max_iters: 100_000, grad_tol: 0, cost_tol: 0, z_count_lim: 100_000 } };
  const page = await app.startWith(
    scenarioCase('plan/rods-only-slew', { planner: { starts: 1, passes: Array(8).fill(endless) } }),
  );
  await page.getByRole('tab', { name: 'Passes' }).click();
  await page.getByRole('button', { name: 'Make a plan' }).click();

  await expect(page.getByRole('cell', { name: 'Running…' })).toBeVisible();
  const count = async () => Number(await areaOf(page, 'Cost').getAttribute('aria-valuemax'));
  const seen = await count();
  await expect.poll(count).toBeGreaterThan(seen);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('cell', { name: 'Cancelled' })).toBeVisible();
});

test('a timeline’s passes are shown piece by piece, and a hidden pass stays with its scenario', async ({ app }) => {
  const hold = (from_s: number, yaw: number) => {
    return {
      from_s,
      type: 'attitude',
      attitude: { euler_321_deg: [yaw, 0, 0] },
      require: { error_deg: 0.5, after_s: 2000 },
    };
  };
  const slew = scenarioCase('plan/half-turn', { 'planner.preset': 'fast', name: 'Slew' });
  const page = await app.startWith(
    { ...slew, name: 'Timeline', duration_s: 6000, goals: [hold(0, 40), hold(3000, 90)] },
    slew,
  );
  await openTab(page, 'Passes');
  await runAndWait(page);
  await expect(page.getByLabel('Piece', { exact: true })).toHaveValue(/./);
  await expect(button(page, 'Previous piece')).toBeDisabled();
  await button(page, 'Next piece').click();
  const [from, to] = await rangeOf(areaOf(page, 'Pointing error'));
  expect(to - from).toBeLessThan(6000);
  await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
  await expect(button(page, 'Previous piece')).toBeEnabled();

  await page.getByRole('checkbox', { name: 'Warm start' }).uncheck();
  await treeItem(page, 'Slew').click();
  await page
    .getByRole('button', { name: /^Simulate/ })
    .first()
    .click();
  await treeItem(page, 'Simulation 1').waitFor();
  await openTab(page, 'Passes');
  await expect(page.getByText('Simulation 1 has no passes to show')).toBeVisible();
  await button(page, 'Make a plan').click();
  await expect(page.getByRole('checkbox', { name: 'Warm start' })).toBeChecked();
});
