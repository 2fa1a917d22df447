import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareCampaign } from '../../../src-core/campaign/prepareCampaign.ts';
import { withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { formatQuantity } from '../../../src-core/math/formatQuantity.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { verdictOf } from '../../../src-core/run/verdictOf.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { CampaignStore } from '../../../src-main/campaign/CampaignStore.ts';
import { runCampaign } from '../../../src-main/campaign/runCampaign.ts';
import { VERSION } from '../../../src-main/installation.ts';
import { flown, HOSTILE_NAME, planned, QUARTER_TURN } from '../quarterTurn.ts';
import { projectWith } from './storedRuns.ts';

/** The page, and its words with a bar between cells. */
async function report({ write }: ReturnType<typeof projectWith>, runIds = [1]) {
  const page = readFileSync((await write('report', `report-${runIds}`, runIds)).paths[0], 'utf8');
  const body = page.slice(page.indexOf('<body>'));
  expect(body).not.toMatch(/NaN|undefined|Infinity|\[object|<script/);
  expect(page).not.toMatch(/https?:|url\(|src=/);
  const words = body
    .replace(/<\/(td|th|dt|dd|h\d)>/g, ' | ')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return { page, words };
}

test("a plan's report has its verdict, margins, plots, settings and version", async () => {
  const cone = {
    type: 'keep_out',
    axis: 'camera',
    target: { type: 'direction', vector: [0, 0, -1] },
    half_angle_deg: 30,
  };
  const stored = projectWith(
    planned({ ...QUARTER_TURN, planner: { constraints: { wmax: 4 * DEGREE, cones: [cone] } } }),
  );
  const { page, words } = await report(stored);
  expect(words).toContain(verdictOf(stored.project.runInfo(1)).text);
  expect(words).toContain(`by Slewbench ${VERSION}`);
  expect(words).toMatch(/Goals and limits \|.*✓ ?Rate limit ?\| 4°\/s \| -?(0|0\.0\d*|< 0\.0001)°\/s \|/);
  expect(words).toMatch(/Zero crossings \| Wheel 1 \|/);
  // The camera ends 10.6° below the equator, so it comes within 79.4° of the south pole, or nearer on its way.
  expect(Number(/Keep-out cone[^|]*\| 30° \| ([\d.]+)°/.exec(words)![1])).toBeLessThan(79.5 - 30);
  expect(page.replace(/\s+/g, ' ')).toMatch(/Rate limit<\/dt> ?<dd> ?<b>4°\/s<\/b>/);
  expect(words).toContain('Planner · Passes');
  for (const title of ['Pointing error', 'Cone clearance', 'Body rate', 'Wheel torque', 'Cost']) {
    expect(page).toContain(`aria-label="${title}, against`);
  }
});

test('a run with no goal, or one that diverges, still makes a clean report', async () => {
  const unstable = { step_s: 20, controller: { type: 'none' } };
  const diverged = flown({
    ...QUARTER_TURN,
    duration_s: 2000,
    initial: { rate_deg_s: [300, 200, 500] },
    simulation: unstable,
  });
  const stored = projectWith(flown({ ...QUARTER_TURN, goals: [] }), diverged);
  expect((await report(stored)).words).not.toContain('Final error');
  expect((await report(stored, [2])).words).toMatch(/diverged at/);
  await report(stored, [1, 2]);
});

test('a comparison names the setting that differs, and only that', async () => {
  const softer = withValueAt(QUARTER_TURN, ['simulation', 'controller', 'K'], 0.001);
  const { words } = await report(projectWith(flown(QUARTER_TURN), { ...flown(softer), name: 'Softer' }), [1, 2]);
  expect(words).toMatch(
    /What differs \| Setting \| Simulation 1 \| Softer \| Simulation · Controller · [^|]*\| 0\.002 \| 0\.001 \| Goals and limits/,
  );
});

test("a campaign's report agrees with its members, alone and against another", async () => {
  const stored = projectWith();
  const fly = async (document: JsonObject) => {
    const campaign = prepareCampaign(parseScenario(document).scenario);
    const store = CampaignStore.create(stored.project, stored.project.addScenario(document), document, campaign);
    await runCampaign(campaign, store, { workers: 1 });
    return [...store.members().figures.finalError].map((error) => error / DEGREE);
  };
  const campaign = { runs: 20, dispersions: [{ path: 'initial.attitude', type: 'uniform_attitude' }] };
  const errors = await fly({ ...QUARTER_TURN, name: HOSTILE_NAME, duration_s: 60, campaign });
  await fly({ ...QUARTER_TURN, campaign });

  const { words } = await report(stored);
  const worst = Math.max(...errors);
  expect(words).toContain(`Under 5° | ${errors.filter((error) => error < 5).length} of 20 |`);
  expect(words).toContain(`Peak rate | Run ${errors.indexOf(worst)} missed: Goal 1 | ${formatQuantity(worst, '°')} |`);
  expect((await report(stored, [1, 2])).words).toMatch(/Comparison of campaigns.*Duration \(s\) \| 60 \| 120 \|/);

  // What the user chose in the window.
  const [a, b] = [1, 2].map((id) => stored.project.runInfo(id));
  const display = { label: 'Brief', thresholds: { finalError: 0.75 }, binWidths: { finalError: 0.25 } };
  stored.project.updateRun(1, { display: { ...display, titles: { [b.createdAt]: 'Is a minute enough?' } } });
  stored.project.updateRun(2, { display: { label: 'Ample', colour: 'red;x:y', titles: a.name } });
  const styled = await report(stored, [2, 1]);
  expect(styled.words).toContain('Is a minute enough? | Ample against Brief');
  expect(styled.words).toContain(`Under 0.75° | Ample | 20 of 20 |`);
  expect(styled.words).toContain(`Brief | ${errors.filter((error) => error < 0.75).length} of 20 |`);
  expect(styled.words).toContain('in bins of 0.25°');
  expect(styled.page).not.toContain('red;x:y');

  await expect(stored.write('aem')).rejects.toThrow(/replay one of its runs/);
  expect(
    readFileSync((await stored.write('csv')).paths[0], 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(21);
});
