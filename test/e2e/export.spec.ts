import type { Page } from '@playwright/test';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PlanRun } from '../../src-core/run/Run.ts';
import { HOSTILE_NAME, planned, QUARTER_TURN } from '../main/quarterTurn.ts';
import { expect, test, type App } from './fixtures.ts';
import { startWithRuns } from './plotting.ts';
import { runRows } from './window.ts';

const exportDialog = (page: Page) => page.getByRole('dialog', { name: 'Export', exact: true });

async function exportAs(app: App, page: Page, format: string, path: string): Promise<void> {
  await app.command('exportRun');
  await exportDialog(page)
    .getByRole('radio', { name: new RegExp(`^${format}`) })
    .check();
  await app.choosePath(path, () => exportDialog(page).getByRole('button', { name: 'Export…' }).click());
}

test('a run is exported as commands with gains, as a folder, and as a report in which names stay text', async ({
  app,
}) => {
  const page = await startWithRuns(app, planned({ ...QUARTER_TURN, name: HOSTILE_NAME }) as PlanRun);
  await runRows(page).first().click();

  await exportAs(app, page, 'Command table', join(app.folder, 'turn.csv'));
  await expect(exportDialog(page)).toBeHidden();
  await expect(page.getByText(/Exported .*turn\.csv and .*turn\.gains\.csv/).first()).toBeVisible();
  expect(readFileSync(join(app.folder, 'turn.csv'), 'utf8')).toMatch(/^utc,t_s,wheel1_N_m,/);

  writeFileSync(join(app.folder, 'mine.gains.csv'), 'mine');
  await exportAs(app, page, 'Command table', join(app.folder, 'mine.csv'));
  await page
    .getByRole('dialog', { name: 'Replace the table of gains?' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  expect(readFileSync(join(app.folder, 'mine.gains.csv'), 'utf8')).toBe('mine');

  await exportDialog(page)
    .getByRole('radio', { name: /^Uplink/ })
    .check();
  await exportDialog(page).getByLabel('Tolerance').first().fill('0.05');
  //SHOT export
  await app.choosePath(join(app.folder, 'turn.uplink'), () =>
    exportDialog(page).getByRole('button', { name: 'Export…' }).click(),
  );
  await expect(page.getByText(/The fitted profile is within/).first()).toBeVisible();
  expect(readFileSync(join(app.folder, 'turn.uplink'), 'latin1')).toMatch(/tolerance_deg = 0.05\n[^]*passed = true/);

  await exportAs(app, page, 'Run folder', join(app.folder, 'run'));
  await expect.poll(() => existsSync(join(app.folder, 'run', 'arrays.npz'))).toBe(true);
  await expect(exportDialog(page)).toBeHidden();
  expect(readdirSync(join(app.folder, 'run')).sort()).toEqual(['arrays.npz', 'manifest.json']);

  await exportAs(app, page, 'Report', join(app.folder, 'turn.html'));
  await expect.poll(() => existsSync(join(app.folder, 'turn.html'))).toBe(true);
  const found = await page.evaluate(
    (text) => {
      const report = new DOMParser().parseFromString(text, 'text/html');
      const texts = (selector: string) => [...report.querySelectorAll(selector)].map((element) => element.textContent);
      return {
        title: texts('h1'),
        sections: texts('h2'),
        active: texts('script, [src], a, iframe'),
        plots: texts('figure svg').length,
      };
    },
    readFileSync(join(app.folder, 'turn.html'), 'utf8'),
  );
  expect(found).toMatchObject({
    title: [HOSTILE_NAME],
    sections: expect.arrayContaining(['The case', 'Histories', 'How the plan was found', 'Settings']),
    active: [],
  });
  expect(found.plots).toBeGreaterThan(4);
});
