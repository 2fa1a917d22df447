import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ProjectFile } from '../../src-main/storage/ProjectFile.ts';
import { QUICK_SLEW } from '../main/sampleScenarios.ts';
import { expect, test } from './fixtures.ts';

test('Help opens the manual at the current view or field', async ({ app }) => {
  const page = await app.startWith(QUICK_SLEW);
  const manual = page.getByRole('dialog', { name: 'Manual' });
  await app.command('showCampaign');
  await expect(page.getByRole('tab', { name: 'Campaign' })).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('F1');
  await expect(manual.getByRole('article')).toHaveAccessibleName(/campaign/i);

  await manual.getByRole('searchbox').fill('exit status');
  await manual.getByRole('button', { name: /^Exit status/ }).click();
  await expect(manual.getByRole('heading', { name: 'Exit status' })).toBeInViewport();
  await manual.getByRole('button', { name: 'Back' }).click();
  await expect(manual.getByRole('article')).toHaveAccessibleName(/campaign/i);
  await manual.getByRole('button', { name: 'Close' }).click();

  await app.command('showDesign');
  await page.getByRole('tab', { name: 'Spacecraft' }).click();
  await page.locator('[data-field="spacecraft.mass_kg"] input').focus();
  await app.command('showManual');
  await expect(manual.locator('tr[aria-current]')).toContainText('mass_kg');
  await expect(manual.locator('tr[aria-current]')).toBeInViewport();
});

test('the Run menu flies the campaign', async ({ app }) => {
  const page = await app.startWith({ ...QUICK_SLEW, campaign: { runs: 3 } });
  await app.command('runCampaign');
  await expect(page.getByRole('treeitem', { name: /Campaign 1/ })).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Campaign' })).toHaveAttribute('aria-selected', 'true');
});

test('a project that is dropped on a browser opens as a copy', async ({ app }) => {
  const page = await app.start();
  test.skip(app.running!.electron !== undefined, 'The desktop opens the file itself, which a made-up drop has not');
  const project = ProjectFile.open(join(app.folder, 'Sent.slew'), { create: true });
  project.addScenario(QUICK_SLEW);
  project.close();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'Sent.slew'));
      return transfer;
    },
    [...readFileSync(project.path)],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await app.choosePath(join(app.folder, 'Kept.slew'), async () => {
    await page.getByRole('button', { name: 'Choose a place' }).click();
    await page.getByRole('dialog', { name: 'Keep the copy' }).waitFor();
  });
  await expect(page.getByRole('heading', { name: 'Kept', exact: true })).toBeVisible();
  await expect(page.getByRole('treeitem', { name: /Quick slew/ })).toBeVisible();
});
