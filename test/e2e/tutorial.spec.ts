import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import {
  aimAtCairo,
  askForMilan,
  compareWheels,
  planFromSunPointing,
  planTheDay,
  planWithTrackerCone,
  requireTooSoon,
} from './tutorial.ts';
import { box, button, chooseItem, dragSideways, runAndWait, runRows, treeItem, verdict } from './window.ts';

test('a requirement that is missed has its row, its mark and a remedy that works', async ({ app }) => {
  const page = await app.start();
  const missed = verdict(page).getByRole('table', { name: 'Goals and limits' }).getByRole('row').nth(1);
  const timeline = page.getByRole('region', { name: 'Timeline' });
  await button(page, 'Turn by exactly 180°').click();

  await requireTooSoon(page);
  await expect(verdict(page).getByRole('heading')).toContainText('requirement not met');
  await expect(missed).toContainText(/missed.*pointing error ≤ 1° from 10 s/);
  await expect(timeline.getByRole('button', { name: /: missed/ })).toBeVisible();
  await missed.click();
  await expect(timeline).toContainText(/1\d\.\d s\s*of/);

  await runAndWait(page, 'Apply');
  await expect(verdict(page).getByRole('heading')).toContainText('requirement met');
  await expect(timeline.getByRole('button', { name: /: met/ })).toBeVisible();
});

test('a day is scheduled, changed, flown and signed', async ({ app }) => {
  test.slow();
  const page = await app.startWith('day-of-imaging');
  const answer = verdict(page).getByRole('heading');
  const milan = page.getByRole('region', { name: 'Timeline' }).getByRole('button', { name: /^Milan, at/ });
  const report = join(app.folder, 'Day.html');

  await planTheDay(page);
  await expect(page.getByRole('row', { name: /^Tokyo left out/ })).toContainText('no window');

  await askForMilan(page);
  const start = Number(/\d+/.exec((await milan.getAttribute('aria-label'))!)![0]);
  await dragSideways(milan, -25);
  await expect(page.getByRole('row', { name: /^Milan scheduled/ })).toContainText('at a fixed start', {
    timeout: 90_000,
  });
  const fixed = Number(await box(page, 'Fixed starts').inputValue());
  expect(fixed).toBeLessThan(start);
  await expect(milan).toHaveAccessibleName(`Milan, at ${fixed} s`);

  await runAndWait(page, 'Simulate');
  await expect(verdict(page)).toContainText(/Simulation 1\s*flew\s*Plan 3/);
  await expect(answer).toContainText(/all \d+ requirements met · within limits/);

  await chooseItem(page, treeItem(page, 'Simulation 1'), 'Add a note…', 'right');
  await box(page, 'Note').fill('Approved for upload.');
  await button(page, 'Save').click();
  await button(verdict(page), 'Export').click();
  await page.getByRole('radio', { name: /^Report/ }).check();
  await app.choosePath(report, () => button(page.getByRole('dialog'), 'Export…').click());
  await expect(page.getByText(/Exported .*Day\.html/)).toBeVisible({ timeout: 60_000 });
  for (const text of ['Approved for upload.', 'requirements met', 'Milan'])
    expect(readFileSync(report, 'utf8')).toContain(text);
});

test('a city is imaged from a TLE, with the star tracker clear of the Sun', async ({ app }) => {
  const page = await app.start();

  await aimAtCairo(page);
  await expect(page.getByRole('row', { name: /^2026-03-01 06:47:58/ })).toContainText(/43[01] s\s*75°\s*14°\s*30°/);

  await planWithTrackerCone(page);
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('2026-03-01 06:47:58 UTC');
  await expect(verdict(page)).toContainText(/The start lies 20\.3° inside the keep-out cone of tracker/);

  await planFromSunPointing(page);
  await expect(verdict(page)).toContainText(/within limits · on target at/);

  await runAndWait(page, 'Simulate');
  await expect(verdict(page)).toContainText(/^goal met · within limits · on target at.*Simulation 1/);
});

test('no wheel, one and three are compared, and a colleague gets the report and the project', async ({ app }) => {
  let page = await app.startWith('one-wheel-slew');
  const [report, copy] = ['Wheels.html', 'Wheels.slew'].map((name) => join(app.folder, name));

  await compareWheels(page);
  await button(page, 'Export…').click();
  await app.choosePath(report, () => button(page.getByRole('dialog'), 'Export…').click());
  await expect(page.getByText(/Exported .*Wheels\.html/)).toBeVisible();
  for (const name of ['No wheel', 'One wheel', 'Three wheels']) expect(readFileSync(report, 'utf8')).toContain(name);

  await app.command('saveProjectCopy');
  await app.choosePath(copy, () => button(page, 'Choose where…').click());
  await expect(page.getByText('Saved a copy as Wheels.slew.')).toBeVisible();

  page = await app.start(copy);
  await expect(runRows(page)).toHaveText([/^No wheel/, /^Three wheels/, /^One wheel/]);
  await treeItem(page, /^One wheel/).click();
  await button(page, 'Restore its settings').click();
  await button(page.getByRole('dialog'), 'Restore').click();
  await expect(verdict(page)).toContainText(/One wheel\s*peak rate/);
});
