import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AEM_FRAMES, fixture, kvn, segment } from '../core/formats/read/samples.ts';
import { example, expect, test } from './fixtures.ts';
import { button, paste, shownJson, treeItem } from './window.ts';

const orbitCase = (name: string): string => fixture(`cases/orbits/${name}`).toString();
const BASE = { ...example('one-wheel-slew'), name: 'Base', start: '2026-03-01T12:00:00Z' };

async function drop(page: Page, files: Record<string, string>): Promise<void> {
  await page.getByRole('main').waitFor();
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));
}

test('orbits and attitudes are pasted or dropped into the selected scenario', async ({ app }) => {
  const page = await app.startWith(BASE);
  const dialog = page.getByRole('dialog');
  await treeItem(page, 'Base').waitFor();

  await paste(page, orbitCase('two-objects.txt') + orbitCase('wrong-checksum.tle').replaceAll('99017', '99018'));
  await dialog.getByRole('radio', { name: '99018' }).check();
  await expect(dialog.getByRole('alert')).toContainText('line 7: the checksum');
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
  await button(dialog, 'Import and mend here').click();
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
