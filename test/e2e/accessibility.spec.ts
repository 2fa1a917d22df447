import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixtures.ts';
import { box, button, openTab, runAndWait, runRows, verdict } from './window.ts';

async function expectNoSeriousFinding(page: Page, where: string, within = 'body'): Promise<void> {
  // The legacy mode opens no second window, which the desktop would refuse.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(within).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.any[0]?.message ?? ''}`));
  expect.soft(serious, where).toEqual([]);
}

async function tabTo(target: Locator): Promise<void> {
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error('Tab never reaches it');
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no view has a serious finding, ${colorScheme}`, async ({ app }) => {
    const page = await app.start();
    await page.emulateMedia({ colorScheme });
    await page.locator('[data-example="two-passes"]').waitFor();
    await expectNoSeriousFinding(page, 'Welcome');

    await page.locator('[data-example="two-passes"]').click();
    await runAndWait(page);
    await page.getByRole('figure', { name: 'Pointing error' }).waitFor();
    await expectNoSeriousFinding(page, 'Design and Goals');

    await box(page, 'Tolerance').fill('2');
    for (const [view, part] of [
      ['Passes', 'Planner'],
      ['Compare', 'Spacecraft'],
      ['Campaign', 'Simulation'],
    ]) {
      await openTab(page, view);
      await openTab(page, part);
      await expect(page.getByRole('tabpanel', { name: view }).getByRole('button').first()).toBeVisible();
      await expectNoSeriousFinding(page, `${view} and ${part}`);
    }

    await openTab(page, 'Design');
    await openTab(page, 'Orbit');
    await box(page, 'Eccentricity').fill('-1');
    await expectNoSeriousFinding(page, 'An error');
    await page.keyboard.press('ControlOrMeta+j');
    await page.getByRole('dialog').waitFor();
    await expectNoSeriousFinding(page, 'The JSON view', '[role="dialog"]');
  });
}

test('the keyboard alone goes from the welcome screen to a renamed plan', async ({ app }) => {
  const page = await app.start();
  const { keyboard } = page;

  await tabTo(page.locator('[data-example="half-turn"]'));
  await keyboard.press('Enter');
  await tabTo(box(page, 'Duration'));
  await keyboard.type('100');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(verdict(page)).toContainText('within limits');
  await expect(page.getByRole('region', { name: 'Timeline' })).toContainText('of 100 s');

  await keyboard.press('Alt+2');
  await expect(page.getByRole('tab', { name: 'Passes' })).toHaveAttribute('aria-selected', 'true');
  await tabTo(page.getByRole('tab', { name: 'Goals' }));
  await keyboard.press('ArrowRight');
  await expect(button(page, 'Customise')).toBeVisible();

  await tabTo(runRows(page));
  await keyboard.press('F2');
  await expect(box(page.getByRole('dialog'), 'Name')).toBeFocused();
  await keyboard.type('Keyed');
  await keyboard.press('Enter');
  await expect(runRows(page)).toHaveText([/^Keyed/]);
  await expect(runRows(page)).toBeFocused();
});
