// The steps of the tutorial and of the how-to pages, shared by their tests and their pictures.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { box, button, choice, chooseItem, openTab, paste, renameRow, runAndWait } from './window.ts';

const HOW_TO = readFileSync(join(import.meta.dirname, '../../docs/how-to-image-a-site.md'), 'utf8');
const TLE = HOW_TO.match(/[12] 99001.*$/gm)!.join('\n');

/** With the half turn selected: a plan that misses its requirement. */
export async function requireTooSoon(page: Page): Promise<void> {
  await button(page, 'Add Requirement').click();
  await box(page, 'Window opens after').fill('10');
  await runAndWait(page);
}

/** With the day selected. */
export async function planTheDay(page: Page): Promise<void> {
  await runAndWait(page);
  await page.getByRole('radio', { name: 'Schedule' }).check();
}

export async function askForMilan(page: Page): Promise<void> {
  await chooseItem(page, button(page, 'Add an activity'), 'Image of a site');
  const entries = { Name: 'Milan', Value: '10', Latitude: '45.46 N', Longitude: '9.19 E' };
  for (const [name, text] of Object.entries(entries)) await box(page, name).fill(text);
  await runAndWait(page);
  const row = page.getByRole('row', { name: /^Milan scheduled/ });
  await row.hover();
  await button(row, 'Zoom to Milan').click();
}

/** From the welcome screen to the list of overflights. */
export async function aimAtCairo(page: Page): Promise<void> {
  await button(page, 'New scenario').click();
  await chooseItem(page, button(page, 'Preset'), '6U with three wheels');
  await renameRow(page, page.getByRole('treeitem'), 'Cairo');
  await paste(page, TLE);
  await page.getByRole('checkbox', { name: /^Start the scenario at/ }).check();
  await button(page, 'Import').click();
  await openTab(page, 'Goals');
  await choice(page, 'Target').selectOption('Ground site');
  await box(page, 'Latitude').fill('30.04');
  await box(page, 'Longitude').fill('31.24');
  await button(page, 'Overflights…').click();
}

export async function planWithTrackerCone(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^Use 2026-03-01 06:47/ }).click();
  await openTab(page, 'Planner');
  await button(page, 'Add cone').click();
  await choice(page, 'Body axis').selectOption('tracker (+x)');
  await box(page, 'Half-angle').fill('40');
  await runAndWait(page);
}

export async function planFromSunPointing(page: Page): Promise<void> {
  await openTab(page, 'Goals');
  await chooseItem(page, button(page, 'Aim'), 'panel to the Sun');
  await runAndWait(page);
}

/** With the one-wheel example selected. */
export async function compareWheels(page: Page): Promise<void> {
  const planAs = async (name: string) => {
    await runAndWait(page);
    await renameRow(page, page.getByRole('treeitem', { level: 2, selected: true }), name);
  };
  await planAs('One wheel');
  await openTab(page, 'Spacecraft');
  await button(page, 'Add wheel').click();
  await button(page, 'Add wheel').click();
  await planAs('Three wheels');
  for (const wheel of [3, 2, 1]) await button(page, `Remove wheel ${wheel}`).click();
  await planAs('No wheel');
  await openTab(page, 'Compare');
  await button(page, 'Choose runs').click();
  await page.getByRole('checkbox', { name: 'One wheel' }).check();
  await page.keyboard.press('Escape');
}
