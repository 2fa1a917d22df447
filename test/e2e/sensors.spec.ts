import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { box, button, choice, chooseItem, openTab, runAndWait, shownJson, verdict } from './window.ts';

const CAD_REPORT = readFileSync(join(import.meta.dirname, '../fixtures/cases/tables/cad-negative.txt'), 'utf8');

test('a spacecraft from CAD gets sensors and an estimator, flies, and has its log estimated', async ({ app }) => {
  const page = await app.startWith('half-turn');
  const dialog = page.getByRole('dialog');

  await openTab(page, 'Spacecraft');
  await button(page, 'From CAD…').click();
  await box(dialog, 'Mass-properties report').fill(CAD_REPORT);
  await button(dialog, 'Read').click();
  await button(dialog, 'Import').click();
  await expect(box(page, 'Inertia xz')).toHaveValue('0.00239929');

  await chooseItem(page, button(page, 'Add sensor'), 'MEMS gyro');
  await openTab(page, 'Simulation');
  await choice(page, 'Estimator').selectOption('Multiplicative EKF');
  await expect(verdict(page)).toContainText('Estimator: needs a sensor that says something of the attitude');
  await openTab(page, 'Spacecraft');
  await chooseItem(page, button(page, 'Add sensor'), 'Board-mounted magnetometer');
  await chooseItem(page, button(page, 'Add sensor'), 'Sun cells on all six faces');

  await openTab(page, 'Goals');
  await choice(page, 'Relative to').selectOption('The first goal');
  await expect(page.getByRole('group', { name: 'Pointing at the time cursor' })).toContainText('0.00° off');
  const { spacecraft, simulation, initial } = await shownJson(page);
  expect([spacecraft.sensors.length, simulation.estimator.type, initial.frame]).toEqual([8, 'mekf', 'goal']);

  const log = join(app.folder, 'log.csv');
  await runAndWait(page, 'Simulate');
  await button(verdict(page), 'Export').click();
  await dialog.getByRole('radio', { name: /^Table/ }).check();
  await app.choosePath(log, () => button(dialog, 'Export…').click());
  await page.getByText(`Exported ${log}`).waitFor();
  await app.choosePath(log, () => app.command('estimateFromLog'));
  await expect(verdict(page).getByRole('heading')).toContainText('the readings fit their stated errors');
  const row = verdict(page).getByRole('row', { name: /^magnetometer 1/i });
  const [readings, residual] = await row.getByRole('cell').allInnerTexts();
  expect(readings).toBe('121');
  expect(Math.abs(Number(residual) - 1)).toBeLessThan(0.3);
});
