import type { Locator, Page } from '@playwright/test';

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });
export const box = (within: Page | Locator, name: string): Locator =>
  within.getByRole('textbox', { name, exact: true });
export const choice = (within: Page | Locator, name: string): Locator =>
  within.getByRole('combobox', { name, exact: true });

/** The editor of a field, by its path in the file. */
export const field = (page: Page, path: string): Locator => page.locator(`[data-field="${path}"]`);
export const verdict = (page: Page): Locator => page.getByRole('region', { name: 'Verdict' });
export const treeItem = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('treeitem').filter({ hasText: name });
export const runRows = (page: Page): Locator => page.getByRole('treeitem', { level: 2 });

export async function openTab(page: Page, name: string): Promise<void> {
  await page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
}

export async function chooseItem(
  page: Page,
  opener: Locator,
  item: string,
  mouseButton: 'left' | 'right' = 'left',
): Promise<void> {
  await opener.click({ button: mouseButton });
  await page.getByRole('menu').getByText(item, { exact: true }).click();
  await page.getByRole('menu').waitFor({ state: 'hidden' });
}

export async function renameRow(page: Page, row: Locator, name: string): Promise<void> {
  await row.press('F2');
  await box(page.getByRole('dialog'), 'Name').fill(name);
  await page.keyboard.press('Enter');
  await page.getByRole('treeitem', { name: new RegExp(`^${name}`) }).waitFor();
}

/** Presses Plan, Shortest or Simulate, and waits until its run is the selected one. */
export async function runAndWait(page: Page, name = 'Plan', timeout = 90_000): Promise<void> {
  const before = await runRows(page).count();
  await button(page, name).click();
  await runRows(page).nth(before).waitFor({ timeout });
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
}

export async function dragSideways(handle: Locator, pixels: number): Promise<void> {
  const { mouse } = handle.page();
  const { x, y } = (await handle.boundingBox())!;
  await mouse.move(x + 5, y + 5);
  await mouse.down();
  await mouse.move(x + 5 + pixels, y + 5, { steps: 5 });
  await mouse.up();
}

/** Pastes into whatever has the focus. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** The selected scenario, as the JSON view shows it. */
export async function shownJson(page: Page) {
  await button(page, 'Edit as JSON').click();
  const text = await box(page, 'Scenario JSON').inputValue();
  await button(page.getByRole('dialog'), 'Cancel').click();
  return JSON.parse(text);
}
