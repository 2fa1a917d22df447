import type { Page } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportRuns } from '../../src-main/files/exportRuns.ts';
import { ProjectFile } from '../../src-main/storage/ProjectFile.ts';
import { LARGE_FILES } from '../core/readers/largeFiles.ts';
import { AEM_FRAMES, fixture, kvn, segment } from '../core/readers/samples.ts';
import { withNoise, withWrongInertia } from '../core/identification/noisyTelemetry.ts';
import { SLEWING_3U } from '../core/telemetry/spacecraft.ts';
import { historyCsv } from '../../src-core/writers/historyCsv.ts';
import { flown, planned, QUARTER_TURN } from '../main/quarterTurn.ts';
import { example, expect, test } from './fixtures.ts';
import { expectAccessible } from './plotting.ts';
import { button, openTab, paste, runRows, shownJson, treeItem } from './window.ts';

const orbitCase = (name: string): string => fixture(`cases/orbits/${name}`).toString();
const BASE = { ...example('one-wheel-slew'), name: 'Base', start: '2026-03-01T12:00:00Z' };

async function drop(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  await page.getByRole('main').waitFor();
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of entries) {
      const text = atob(base64);
      dataTransfer.items.add(new File([new Uint8Array(text.length).map((_, i) => text.charCodeAt(i))], name));
    }
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, encoded);
}

test('orbits and attitudes are pasted or dropped into the selected scenario', async ({ app }) => {
  const page = await app.startWith(BASE);
  const dialog = page.getByRole('dialog');
  await treeItem(page, 'Base').waitFor();

  await paste(page, orbitCase('two-objects.txt') + orbitCase('wrong-checksum.tle').replaceAll('99017', '99018'));
  await dialog.getByRole('radio', { name: '99018' }).check();
  await expect(dialog.getByRole('alert')).toContainText('line 7: the checksum');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByRole('radio', { name: 'EXAMPLESAT-2' }).check();
  await dialog.getByRole('searchbox').fill('no such thing');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByRole('searchbox').fill('sat-1');
  await expect(dialog.getByRole('region', { name: 'Orbit' })).toContainText(/Inclination97\.4\d°/);
  await button(dialog, 'Import').click();
  expect(await shownJson(page)).toMatchObject({ start: BASE.start, orbit: { lines: { 0: 'EXAMPLESAT-1' } } });

  const rows = ['2026-03-02T00:00:00 0 0 0 1', '2026-03-02T00:01:00 0 0 0.6 0.8'];
  const metadata = { ...AEM_FRAMES, OBJECT_NAME: '<script>', ATTITUDE_TYPE: 'QUATERNION' };
  await drop(page, { 'turn.aem': kvn('AEM', '2.0', segment(metadata, rows)) });
  await expect(dialog.getByRole('status')).toContainText('the attitude history runs from 2026-03-02');
  await dialog.getByRole('checkbox', { name: /Follow this history/ }).check();
  await expect(dialog.getByRole('checkbox', { name: /Start the scenario at 2026-03-02.*60 s/ })).toBeChecked();
  await button(dialog, 'Import').click();
  expect(await shownJson(page)).toMatchObject({
    start: '2026-03-02T00:00:00Z',
    duration_s: 60,
    goals: [{ type: 'history', name: '<script>' }],
  });

  await drop(page, { 'moon.oem': kvn('OEM', '2.0', segment({ REF_FRAME: 'GCRF', CENTER_NAME: 'MOON' }, [])) });
  await expect(dialog).toContainText(/moon.oem cannot be imported.*line 5: the centre is "MOON"/s);
});

test("a scenario comes in with its orbit file's data", async ({ app }) => {
  const page = await app.start();
  const dialog = page.getByRole('dialog');
  const scenario = (name: string) =>
    JSON.stringify({ ...BASE, name, orbit: { type: 'file', path: 'sat.tle' } }, null, 2);

  await drop(page, { 'sat.tle': orbitCase('clean.tle'), 'a.json': scenario('Dropped') });
  await treeItem(page, 'Dropped').waitFor();
  expect((await shownJson(page)).orbit.type).toBe('tle');

  writeFileSync(join(app.folder, 'sat.tle'), orbitCase('numbers-as-text.json'));
  writeFileSync(join(app.folder, 'b.json'), scenario('Chosen').replace('duration_s', 'duration'));
  await app.choosePath(join(app.folder, 'b.json'), () => app.command('importFile'));
  await expect(dialog.getByRole('alert')).toContainText(/line \d+, duration: .*did you mean "duration_s"/);
  await button(dialog, 'Import and correct here').click();
  await treeItem(page, 'Chosen').waitFor();
  expect((await shownJson(page)).orbit.type).toBe('omm');
});

test('an orbit with no scenario to go into starts a new one at its epoch', async ({ app }) => {
  const page = await app.start();
  await drop(page, { 'clean.tle': orbitCase('clean.tle') });
  await button(page.getByRole('dialog'), 'Import').click();
  await treeItem(page, 'New scenario').waitFor();
  expect(await shownJson(page)).toMatchObject({ start: '2026-03-01T10:00:00.000288Z', orbit: { type: 'tle' } });
});

test('a long ephemeris is read in the background, and cut down to the time that is needed', async ({ app }) => {
  const page = await app.startWith(BASE);
  await treeItem(page, 'Base').waitFor();
  const reading = page.getByRole('dialog', { name: 'Reading…' });
  const dialog = page.getByRole('dialog', { name: 'Import an orbit' });

  // The reader is held back, so that there is time to cancel however fast the machine is.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => void (Worker.prototype.postMessage = postMessage);
  });
  await drop(page, { 'clean.tle': orbitCase('clean.tle') });
  await button(reading, 'Cancel').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await drop(page, { 'days.oem': LARGE_FILES.OEM(20_000) });
  await expect(dialog).toContainText('States20000');
  await expect(reading).toBeHidden();
  await expect(dialog.getByRole('checkbox', { name: /Keep only the 2\d{3} rows/ })).toBeChecked();
  await button(dialog, 'Import').click();
  expect((await shownJson(page)).orbit.segments[0].rows.length).toBeLessThan(3000);
});

test('a run folder, its attitudes and a table of conditions are dropped in', async ({ app }) => {
  const source = ProjectFile.open(join(app.folder, 'Source.slew'), { create: true });
  const runIds = [source.addRun({ ...planned(QUARTER_TURN), scenarioId: source.addScenario(QUARTER_TURN) })];
  for (const format of ['folder', 'aem'] as const)
    await exportRuns(source, { runIds, format, path: join(app.folder, format) });
  source.close();
  const exported = (path: string): Buffer => readFileSync(join(app.folder, path));
  const page = await app.start();

  await drop(page, { 'arrays.npz': exported('folder/arrays.npz'), 'manifest.json': exported('folder/manifest.json') });
  await expect(runRows(page)).toHaveText([/Plan 1/]);

  await drop(page, { 'turn.aem': exported('aem') });
  await button(page.getByRole('dialog'), 'Import').click();
  await openTab(page, 'Compare');
  await expect(page.getByRole('row', { name: /Quarter turn/ }).last()).toBeVisible();

  await drop(page, { 'rates.csv': 'Initial.Rate_deg_s[0];Remark\r\n0,5;slow\r\n2,5;fast\r\n' });
  await expect(page.getByText(/^2 rows of 1 value/)).toBeVisible();
  await expect(page.getByText(/"Remark" holds text/).first()).toBeVisible();
});

test('what a table, a CAD report or a list of sites leaves open is asked', async ({ app }) => {
  const page = await app.startWith(BASE);
  const dialog = page.getByRole('dialog');
  await treeItem(page, 'Base').waitFor();

  await drop(page, { 'q.csv': fixture('cases/tables/q1-to-q4-unstated.csv') });
  await expect(dialog.getByRole('alert')).toContainText('either q1 or q4 may be the scalar');
  await expect(button(dialog, 'Import')).toBeDisabled();
  //SHOT ask
  await dialog.getByRole('combobox', { name: 'Scalar of the quaternion' }).selectOption({ label: 'Last' });
  await expect(dialog.getByRole('img', { name: /^Quaternion from body/ })).toBeVisible();
  await expectAccessible(page);
  //SHOT table
  await button(dialog, 'Import').click();
  await expect(page.getByText(/Took the attitude history \(21 rows\). Left out the orbit/).first()).toBeVisible();

  await paste(page, 'About the centre of mass (kg m^2)\nIxx 0.04\nIyy 0.04\nIzz 0.01\nIxy 0.001\nIxz 0\nIyz 0');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByRole('combobox').selectOption({ index: 2 });
  //SHOT cad
  await button(dialog, 'Import').click();

  await drop(page, { 'sites.csv': 'name,lat,lon\nRome,41.9,12.5\nLima,12.05 S,77.04 W' });
  await dialog
    .getByRole('spinbutton', { name: 'Duration' })
    .or(dialog.getByRole('textbox', { name: 'Duration' }))
    .fill('1o');
  await button(dialog, 'Import').click();
  await dialog.getByLabel('Duration').first().fill('2 min');
  //SHOT sites
  await button(dialog, 'Import').click();
  const { attitude_histories, spacecraft, activities } = await shownJson(page);
  expect(attitude_histories.q.segments[0].rows[0][1]).toBeCloseTo(0.36933, 5);
  expect(spacecraft.inertia_kg_m2[0]).toEqual([0.04, -0.001, 0]);
  expect(activities).toMatchObject([{ name: 'Rome', duration_s: 120 }, { name: 'Lima' }]);
});

test('several files become one run of telemetry, to which the model is fitted', async ({ app }) => {
  const page = await app.startWith(withWrongInertia(SLEWING_3U));
  const dialog = page.getByRole('dialog');
  await treeItem(page, 'Three turns').waitFor();
  const csv = historyCsv(flown(SLEWING_3U).result.history);
  const only = (columns: RegExp, sigma: number) =>
    withNoise(csv, 1, (name) => (columns.test(name) ? sigma : undefined));

  await drop(page, {
    'q.csv': only(/^q/, 0),
    'rates.csv': only(/^w[xyz]/, 5e-5).replaceAll('_rad_s', ''),
    'wheels.csv': only(/^wheel\d_rad/, 0.05),
  });
  await expect(button(dialog, 'Import and identify')).toBeDisabled();
  await dialog.getByRole('combobox', { name: 'Unit of the body rates' }).selectOption({ label: 'rad/s' });
  await expect(dialog.getByRole('img', { name: 'Body rate (°/s)' })).toBeVisible();
  //SHOT telemetry
  await button(dialog, 'Import and identify').click();
  await expect(dialog.getByRole('row', { name: /Inertia zz/ })).toContainText('fitted', { timeout: 60_000 });
  await expectAccessible(page);
  //SHOT identify
  await button(dialog, 'Apply, and disperse in the campaign').click();
  await expect(runRows(page)).toHaveText([/Telemetry 1/]);
  await openTab(page, 'Design');
  //SHOT run
  const { spacecraft, campaign } = await shownJson(page);
  expect(spacecraft.inertia_kg_m2[2][2]).toBeCloseTo(0.01, 4);
  expect(campaign.dispersions).toHaveLength(6);
});
