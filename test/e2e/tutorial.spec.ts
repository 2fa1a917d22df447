import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { aimAtCairo, compareWheels, planFromSunPointing, planWithTrackerCone } from './tutorial.ts';
import { button, runAndWait, runRows, treeItem, verdict } from './window.ts';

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
  await expect(verdict(page)).toContainText(/^on target at.*Simulation 1/);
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
  await expect(runRows(page)).toHaveText([/^Three wheels/, /^No wheel/, /^One wheel/]);
  await treeItem(page, /^One wheel/).click();
  await button(page, 'Restore its settings').click();
  await expect(verdict(page)).toContainText(/One wheel\s*peak rate/);
});
