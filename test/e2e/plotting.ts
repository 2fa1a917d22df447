import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PlanRun, SimulationRun } from '../../src-core/run/Run.ts';
import { ProjectFile } from '../../src-main/storage/ProjectFile.ts';
import { expect, type App } from './fixtures.ts';

/** Starts on a project whose one scenario is that of the last run. */
export function startWithRuns(app: App, ...runs: (PlanRun | SimulationRun)[]): Promise<Page> {
  const project = ProjectFile.open(join(app.folder, 'Runs.slew'), { create: true });
  const scenarioId = project.addScenario(runs.at(-1)!.scenario);
  for (const { kind, scenario, computeMs, summary, result } of runs) {
    project.addRun({ scenarioId, kind, scenario, computeMs, summary, result });
  }
  project.close();
  return app.start(project.path);
}

export const plot = (page: Page, title: string): Locator => page.getByRole('figure', { name: title, exact: true });

export const areaOf = (page: Page, title: string): Locator => plot(page, title).getByRole('slider');

export const readings = (page: Page, title: string): Locator => plot(page, title).getByRole('listitem');

export async function expectAccessible(page: Page): Promise<void> {
  // The legacy mode opens no second window, which the desktop would refuse.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

/** The summed opacity of a plot's canvas. */
export function inkOf(page: Page, title: string): Promise<number> {
  return plot(page, title)
    .locator('canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.reduce((sum, value, i) => sum + (i % 4 === 3 ? value : 0), 0);
    });
}

export async function rangeOf(area: Locator): Promise<number[]> {
  return (await area.getAttribute('data-range'))!.split(' ').map(Number);
}

/** Saves by way of a menu and the file dialog, and gives the file. */
export async function saveFrom(app: App, menu: Locator, extension: string): Promise<Buffer> {
  const page = menu.page();
  const path = join(app.folder, `saved-${Date.now()}.${extension}`);
  await menu.click();
  await app.choosePath(path, () => page.getByRole('menuitem', { name: `Save as ${extension.toUpperCase()}` }).click());
  await expect.poll(() => existsSync(path)).toBe(true);
  const file = readFileSync(path);
  if (extension === 'svg') {
    const faultIn = (text: string) =>
      new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror')?.textContent;
    // The window's security policy would complain of inline styles.
    expect(await page.evaluate(faultIn, String(file).replaceAll(' style=', ' data-style='))).toBeUndefined();
  }
  return file;
}

/** Counts the times that a plot is drawn afresh, and the frames asked for, from now on. */
export async function countDrawing(page: Page): Promise<() => Promise<{ redraws: number; frames: number }>> {
  const counts = await page.evaluateHandle(() => {
    const counted = { redraws: 0, frames: 0 };
    const { reset } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.reset = function () {
      if (this.canvas.closest('figure')?.checkVisibility({ visibilityProperty: true })) counted.redraws++;
      reset.call(this);
    };
    const request = window.requestAnimationFrame.bind(window);
    window.requestAnimationFrame = (callback) => (counted.frames++, request(callback));
    return counted;
  });
  return () => counts.jsonValue();
}
