import { join } from 'node:path';
import { ProjectFile } from '../../src-main/storage/ProjectFile.ts';
import { ENDLESS_FLIGHT, QUICK_SLEW } from '../main/sampleScenarios.ts';
import { expect, test } from './fixtures.ts';
import { runRows, verdict } from './window.ts';

test('an untitled project and its run come back after a crash', async ({ app }) => {
  const source = ProjectFile.open(join(app.folder, 'Source.slew'), { create: true });
  source.addScenario(QUICK_SLEW);
  source.close();
  let page = await app.start();
  await app.choosePath(source.path, () => app.command('importProject'));
  await expect(page.getByRole('treeitem', { name: /Quick slew/ })).toBeVisible();
  await app.command('simulate');
  await expect(page.getByRole('treeitem', { name: /Simulation 1/ }).last()).toBeVisible();

  await app.stop({ crash: true });
  page = await app.start();
  await expect(page.getByText(/untitled project was recovered/).first()).toBeVisible();
  await expect(page.getByRole('treeitem', { name: /Simulation 1/ }).last()).toBeVisible();

  await app.choosePath(join(app.folder, 'Named.slew'), () => app.command('saveProjectAs'));
  await expect(page).toHaveTitle(/Named/);
});

test('a job carries on through a reload, and keeps its work when cancelled', async ({ app }) => {
  const page = await app.startWith(ENDLESS_FLIGHT);
  await app.command('simulate');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await runRows(page).first().click();
  await expect(verdict(page)).toContainText(/cancelled/i);
});
