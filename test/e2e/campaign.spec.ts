import type { Page } from '@playwright/test';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withValueAt } from '../../src-core/input/json.ts';
import { QUICK_SLEW } from '../main/sampleScenarios.ts';
import { expect, test } from './fixtures.ts';
import { saveFrom } from './plotting.ts';
import { button, openTab } from './window.ts';

const ANY_ATTITUDE = { path: 'initial.attitude', type: 'uniform_attitude' };

const verdict = (page: Page) => page.getByRole('status', { name: 'Verdict of the campaign' });

/** How many pixels of a chart are strongly coloured: axes and text are grey. */
async function colouredPixels(page: Page, name: RegExp): Promise<number> {
  return page
    .getByRole('img', { name })
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 40).length;
    });
}
const expectDrawn = (page: Page, name: RegExp) => expect.poll(() => colouredPixels(page, name)).toBeGreaterThan(500);

test('a campaign is set up, flown, explored, replayed and flown again from its own table', async ({ app }) => {
  const page = await app.startWith(QUICK_SLEW);
  await openTab(page, 'Campaign');
  for (const name of ['Initial rate', 'Inertia tensor', 'Any other field']) {
    await button(page, 'Add').last().click();
    await page.getByRole('menuitem', { name }).click();
  }
  const third = page.getByRole('group', { name: 'Dispersion 3' });
  for (const [path, message] of [
    ['spacecraft.mass', 'did you mean spacecraft.mass_kg?'],
    ['spacecraft.mass_kg', 'cannot affect the run'],
  ]) {
    await expect(button(page, 'Fly the runs')).toBeDisabled();
    await third.getByLabel('Field').fill(path);
    await third.getByLabel('Field').press('Tab');
    await expect(third).toContainText(message);
  }
  await page.getByRole('group', { name: 'Dispersion 1' }).getByLabel('Sigma').fill('0, 0, 4');
  await page.getByLabel('Runs', { exact: true }).fill('120');
  await button(page, 'Fly 120 runs').click();
  await expect(verdict(page)).toContainText('of 120 runs passed');
  const answer = await verdict(page).innerText();

  await expect(page.getByLabel('Bin width')).toHaveValue('5');
  await page.getByLabel('Threshold').fill('1e-9');
  await expect(page.getByLabel('Statistics')).toContainText('0 %95 % CI 0–3.1 %');
  await page.getByLabel('Threshold').fill('1');
  await expectDrawn(page, /Histogram of final error/);

  await openTab(page, 'Histories');
  for (const style of ['Lines', 'Bands', 'Density']) {
    await page.getByRole('radiogroup', { name: 'Style' }).getByText(style).click();
    await expectDrawn(page, new RegExp(`${style} of Pointing error`));
  }

  const svg = await saveFrom(app, page.getByRole('button', { name: /^Save: Density/ }), 'svg');
  expect(String(svg)).toMatch(/<image[^>]+data:image\/png/);

  await openTab(page, 'Influence');
  await page.getByLabel('Outcome', { exact: true }).selectOption({ label: 'Peak rate' });
  await expect(
    page.getByRole('group', { name: 'Drawn values by influence' }).getByRole('button').first(),
  ).toContainText('Initial body rate');

  await openTab(page, 'Runs');
  const conditions = join(app.folder, 'conditions.csv');
  await button(page, 'Save').click();
  await app.choosePath(conditions, () =>
    page.getByRole('menuitem', { name: 'Table of initial conditions, as CSV' }).click(),
  );
  await expect(page.getByText(`Saved ${conditions}`)).toBeVisible();
  expect(readFileSync(conditions, 'utf8').trim().split('\n')).toHaveLength(121);

  for (const row of [0, 1])
    await page
      .getByLabel(/^Choose run /)
      .nth(row)
      .check();
  await button(page, 'Replay chosen').click();
  const dialog = page.getByRole('dialog', { name: '2 runs, replayed' });
  await expect(dialog.locator('section.globe')).toBeVisible();
  await page.keyboard.press('Escape');
  await page
    .getByRole('button', { name: /^Replay run / })
    .nth(2)
    .click();
  await expect(page.getByRole('tab', { name: 'Design' })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('now gives other figures')).toHaveCount(0);

  await openTab(page, 'Campaign');
  await openTab(page, 'Set-up');
  await page.getByLabel('Campaign seed').fill('77');
  await app.choosePath(conditions, () => button(page, 'Load a table…').click());
  await expect(page.getByText('120 rows of 10 values')).toBeVisible();
  await button(page, 'Fly 120 runs').click();
  await expect(page.getByRole('heading', { name: 'Campaign 2' })).toBeVisible();
  await expect(verdict(page)).toHaveText(answer);

  await openTab(page, 'A against B');
  await expect(page.getByText('in 0 of 120 pairs, and B in 0')).toBeVisible();
  await page.getByLabel('Label of B').fill('<b>drawn</b>');
  await page.getByLabel('Label of B').press('Tab');
  await expect(page.getByRole('table', { name: 'Statistics of both' })).toContainText('<b>drawn</b>');
  for (const name of [/B: histograms/, /B: Pointing error/, /B: Wheel momentum, wheel 3/])
    await expectDrawn(page, name);

  await test.step('the comparison is kept in the project, not in the user’s settings', async () => {
    await page.getByLabel('Title').fill('Table against draws');
    await page.getByLabel('Title').press('Tab');
    await page.getByLabel('Outcome', { exact: true }).selectOption({ label: 'Final error' });
    await page.getByLabel('Body axis').selectOption({ label: 'of −y' });
    await page.getByLabel('Threshold').fill('0.25');
    await expect(page.getByText('saved as you work')).toBeVisible();
    await app.stop();
    rmSync(join(app.folder, '.data'), { recursive: true });
    const shared = await app.start(join(app.folder, 'Test.slew'));
    await shared.setViewportSize({ width: 1024, height: 640 });
    await openTab(shared, 'Campaign');
    await openTab(shared, 'A against B');
    await expect(shared.getByLabel('Title')).toHaveValue('Table against draws');
    const statistics = shared.getByRole('table', { name: 'Statistics of both' });
    await expect(statistics).toContainText(/body axis \[0, -1, 0\].*<b>drawn<\/b>.*Under 0\.25°/);
    await expect(button(shared, 'Fly 120 runs')).toBeInViewport({ ratio: 1 });
    expect(await statistics.evaluate((table) => table.scrollWidth <= table.parentElement!.clientWidth)).toBe(true);
  });
});

test('a campaign that is stopped, and then killed, resumes where it was', async ({ app }) => {
  const slow = withValueAt(QUICK_SLEW, ['simulation', 'step_s'], 0.002);
  let page = await app.startWith({ ...slow, campaign: { runs: 20_000, dispersions: [ANY_ATTITUDE] } });
  const flown = async () => Number(/^(\d+) of 20000 runs flown/.exec(await verdict(page).innerText())![1]);
  await openTab(page, 'Campaign');
  await button(page, 'Fly 20000 runs').click();
  await expect(page.getByText(/of 20000 runs, .* left/)).toBeVisible();
  await button(page, 'Stop').click();
  const stoppedAt = await flown();
  expect(stoppedAt).toBeGreaterThan(0);

  await button(page, 'Resume').click();
  const shown = async () => Number(await page.getByLabel('Statistics').locator('dd').first().innerText());
  await expect.poll(shown).toBeGreaterThan(stoppedAt);
  const seen = await shown();
  await app.stop({ crash: true });

  page = await app.start(join(app.folder, 'Test.slew'));
  await openTab(page, 'Campaign');
  expect(await flown()).toBeGreaterThanOrEqual(seen);
  await expect(button(page, 'Resume')).toBeEnabled();
});
