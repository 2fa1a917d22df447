import { rmSync } from 'node:fs';
import { App } from '../e2e/fixtures.ts';
import { build } from './builtLibrary.ts';
import type { Suite } from './Suite.ts';

const LAUNCHES = 5;
/** How long a user takes to look at an example before pressing Plan. */
const LOOKING_MS = 3000;
const TARGET_MS = 150;

/** Runs in the page: from the click on Plan to the frame after the one in which the plots are drawn. */
async function clickToPlots(name: string): Promise<number> {
  const start = performance.now();
  [...document.querySelectorAll('button')].find(({ textContent }) => textContent.trim() === 'Plan')!.click();
  const isShown = () => document.querySelector('[aria-label="Verdict"]')?.textContent.includes(name);
  while (!isShown() || !document.querySelector(':is(figure, [role="figure"]) canvas'))
    await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

async function launchAndPlanTwice(): Promise<number[]> {
  const app = new App(false);
  try {
    const page = await app.startWith('one-wheel-slew');
    const times = [];
    for (const name of ['Plan 1', 'Plan 2']) {
      await page.waitForTimeout(LOOKING_MS);
      times.push(await page.evaluate(clickToPlots, name));
    }
    return times;
  } finally {
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true });
  }
}

/** The built window, without WebGL, by the clock: the median over several launches. */
export const suite: Suite = async function* () {
  build();
  const launches = [];
  for (let i = 0; i < LAUNCHES; i++) launches.push(await launchAndPlanTwice());
  const [first, second] = [0, 1].map(
    (plan) => launches.map((times) => times[plan]).sort((a, b) => a - b)[LAUNCHES >> 1],
  );
  const target = { text: `${TARGET_MS} ms`, met: first <= TARGET_MS };
  yield { figure: 'The first plan in the window, from click to plots', value: `${Math.round(first)} ms`, target };
  yield { figure: 'The second', value: `${Math.round(second)} ms` };
};
