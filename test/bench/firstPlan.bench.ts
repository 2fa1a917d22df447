import { rmSync } from 'node:fs';
import type { JsonObject } from '../../src-core/input/json.ts';
import { loadSet } from '../core/planner/planning.ts';
import { App } from '../e2e/fixtures.ts';
import { build } from './builtLibrary.ts';
import type { Suite } from './Suite.ts';

const LAUNCHES = 11;
const SETS = ['rods-vector', 'rods-attitude', 'wheel-vector', 'wheel-attitude', 'strong-rods'];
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

async function launchAndPlanTwice(scenario: JsonObject | string): Promise<number[]> {
  const app = new App(false);
  try {
    const page = await app.startWith(scenario);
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
  const cases = {
    'an example': Array.from({ length: LAUNCHES }, () => 'one-wheel-slew'),
    // The window warms up on examples, so it is also timed on scenarios that it has never met.
    'the stored sets': Array.from({ length: LAUNCHES }, (_, i) => loadSet(SETS[i % SETS.length])[i]),
  };
  for (const [name, scenarios] of Object.entries(cases)) {
    const launches = [];
    for (const scenario of scenarios) launches.push(await launchAndPlanTwice(scenario));
    const [first, second] = [0, 1].map((plan) =>
      launches.map((times) => Math.round(times[plan])).sort((a, b) => a - b),
    );
    const describe = (times: number[]) => `${times[LAUNCHES >> 1]} ms (${times[0]} to ${times.at(-1)})`;
    const target = { text: `${TARGET_MS} ms`, met: first[LAUNCHES >> 1] <= TARGET_MS };
    yield { figure: `First plan, from click to plots: ${name}`, value: describe(first), target };
    yield { figure: `The second: ${name}`, value: describe(second) };
  }
};
