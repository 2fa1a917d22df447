import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatNumber } from '../../src-core/math/formatQuantity.ts';
import { App, example } from '../e2e/fixtures.ts';
import { openTab, treeItem } from '../e2e/window.ts';
import type { Suite } from './Suite.ts';

const FRAMES = 90;

/** The CPU time of the page's main thread, so that other work on the machine plays no part. */
async function stopwatch(page: Page): Promise<(work: () => Promise<unknown>) => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const seconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  return async (work) => {
    const before = await seconds();
    await work();
    return (await seconds()) - before;
  };
}

const nextFrames = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

async function scrub(page: Page): Promise<void> {
  await page.getByRole('slider', { name: 'Time', exact: true }).evaluate(async (slider, frames) => {
    for (let frame = 0; frame < frames; frame++) {
      slider.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
  }, FRAMES);
}

/**
 * The built window, without WebGL, on a planned and flown day: the example's activities over 24 hours, or the scenario
 * of `--scenario=FILE`.
 */
export const suite: Suite = async function* (options) {
  const app = new App(false);
  const [project, own] = ['Day.slew', 'day.json'].map((name) => join(app.folder, name));
  writeFileSync(own, JSON.stringify({ ...example('day-of-imaging'), duration_s: 86_400 }));
  const scenario = options.find((option) => option.startsWith('--scenario='))?.split('=')[1] ?? own;
  const slewbench = (...words: string[]) =>
    execFileSync(process.execPath, [join(import.meta.dirname, '../../bin/slewbench.js'), ...words], {
      stdio: 'ignore',
    });
  try {
    slewbench('plan', scenario, '--project', project);
    slewbench('simulate', scenario, '--plan', project, '--project', project);
    const page = await app.start(project);
    const timed = await stopwatch(page);
    const plot = page.getByRole('figure', { name: 'Pointing error' }).locator('canvas');
    for (const run of ['Plan 1', 'Simulation 1']) {
      await openTab(page, 'Campaign');
      const opening = await timed(async () => {
        await treeItem(page, run).first().click();
        await openTab(page, 'Design');
        await page.getByRole('region', { name: 'Verdict' }).getByText(run).first().waitFor();
        await plot.waitFor();
        await nextFrames(page);
      });
      yield {
        figure: `${run} of a day: opening its plots and globe`,
        value: `${formatNumber(opening, 2)} s`,
        target: { text: '1 s', met: opening < 1 },
      };
      const rate = FRAMES / (await timed(() => scrub(page)));
      yield {
        figure: `${run} of a day: scrubbing`,
        value: `${Math.round(rate)} frames/s`,
        target: { text: '30 frames/s', met: rate >= 30 },
      };
    }
  } finally {
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true });
  }
};
