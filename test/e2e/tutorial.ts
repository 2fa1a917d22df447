// The steps of docs/tutorial.md, shared by its test and its pictures.
import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { box, button, choice, chooseItem, openTab, paste, renameRow, runAndWait } from './window.ts';

const TUTORIAL = readFileSync(join(import.meta.dirname, '../../docs/tutorial.md'), 'utf8');
const TLE = TUTORIAL.match(/[12] 99001.*$/gm)!.join('\n');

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
  await button(page, 'Remove wheel 1').click();
  await planAs('No wheel');
  await button(page, 'Undo').click();
  await button(page, 'Add wheel').click();
  await button(page, 'Add wheel').click();
  await planAs('Three wheels');
  await openTab(page, 'Compare');
  await button(page, 'Choose runs').click();
  await page.getByRole('checkbox', { name: 'One wheel' }).check();
  await page.keyboard.press('Escape');
}
