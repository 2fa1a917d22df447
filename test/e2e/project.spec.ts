import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, expect, test } from './fixtures.ts';
import { box, button, chooseItem, runAndWait, runRows, treeItem, verdict } from './window.ts';

test('scenarios and runs are renamed, annotated, duplicated, deleted, copied out and imported', async ({ app }) => {
  const page = await app.startWith({ ...example('half-turn'), name: 'Turn' });
  const scenarios = page.getByRole('treeitem', { level: 1 });
  const answer = async (label: string, text: string) => {
    await box(page.getByRole('dialog'), label).fill(text);
    await button(page, 'Save').click();
  };
  await runAndWait(page);

  await treeItem(page, 'Plan 1').press('F2');
  await answer('Name', '<b>Baseline</b>');
  await expect(verdict(page)).toContainText('<b>Baseline</b>');
  await chooseItem(page, treeItem(page, 'Baseline'), 'Add a note…', 'right');
  await answer('Note', 'Agreed at the review');
  await expect(page.getByRole('region', { name: 'Notes' })).toContainText('Agreed at the review');
  await chooseItem(page, treeItem(page, 'Baseline'), 'Duplicate', 'right');
  await expect(runRows(page)).toHaveCount(2);
  await runRows(page).first().press('Delete');
  await button(page, 'Delete').click();
  await expect(runRows(page)).toHaveCount(1);

  await box(page, 'Duration').fill('90');
  await page.getByRole('button', { name: /^Restore its settings/ }).click();
  await button(page, 'Restore').click();
  await expect(box(page, 'Duration')).toHaveValue('120');

  await chooseItem(page, scenarios, 'Duplicate', 'right');
  await treeItem(page, 'Turn (2)').press('F2');
  await answer('Name', 'Spare');
  await chooseItem(page, treeItem(page, 'Spare'), 'Add a note…', 'right');
  await answer('Note', 'For the second flight');
  await expect(page.getByRole('region', { name: 'Notes' })).toContainText('For the second flight');

  const copy = join(app.folder, 'Copy.slew');
  await app.command('saveProjectCopy');
  await page.getByRole('checkbox', { name: 'Include the 1 run' }).uncheck();
  await app.choosePath(copy, () => button(page, 'Choose where…').click());
  await expect(page.getByText('Saved a copy without runs as Copy.slew.')).toBeVisible();

  await chooseItem(page, treeItem(page, 'Spare'), 'Delete…', 'right');
  await button(page, 'Delete').click();
  await expect(scenarios).toHaveText(['Turn']);

  await app.command('newProject');
  await app.choosePath(copy, () => app.command('importProject'));
  await expect(scenarios).toHaveText(['Turn', 'Spare']);
  await expect(runRows(page)).toHaveCount(0);

  await test.step('an untitled project that is left is kept among the recent ones', async () => {
    await app.choosePath(join(app.folder, 'Test.slew'), () => app.command('openProject'));
    await expect(runRows(page)).toContainText(['<b>Baseline</b>']);
    await app.command('openRecent');
    await expect(page.getByRole('list', { name: 'Recent projects' })).toContainText('Untitled');
    await page.keyboard.press('Escape');
  });

  await test.step('the file browser asks before it replaces a file', async () => {
    if (app.running!.electron) return;
    const before = readFileSync(copy);
    await app.command('saveProjectAs');
    await page.getByRole('option', { name: 'Copy.slew' }).click();
    await button(page, 'Save').click();
    await button(page.getByRole('dialog', { name: 'Replace Copy.slew?' }), 'Cancel').click();
    await expect(button(page, 'Save')).toBeFocused();
    await box(page, 'File name').selectText();
    await page.keyboard.type('nowhere/x');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nowhere');
    expect(readFileSync(copy).equals(before)).toBe(true);
  });
});

test('a dropped scenario opens, and the theme and pane sizes are remembered', async ({ app }) => {
  let page = await app.start();
  const divider = () => page.getByRole('separator', { name: 'Resize: inspector' });

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const dragged = new DataTransfer();
      dragged.items.add(new File([text], 'dropped.json'));
      return dragged;
    },
    JSON.stringify({ ...example('half-turn'), name: 'Dropped' }),
  );
  await page.dispatchEvent('body', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open or import')).toBeVisible();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(treeItem(page, 'Dropped')).toBeVisible();

  await divider().press('ArrowLeft');
  await button(page, 'Dark theme').click();
  const size = await divider().getAttribute('aria-valuenow');
  // Calls are answered in order, so once this plan is back the preferences have been stored.
  await runAndWait(page);

  page = await app.startWith('half-turn');
  await expect(divider()).toHaveAttribute('aria-valuenow', size!);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
