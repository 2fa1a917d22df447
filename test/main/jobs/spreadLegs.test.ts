import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { JsonObject } from '../../../src-core/input/json.ts';
import type { LegRunner } from '../../../src-core/planner/timeline/planLeg.ts';
import { firstDifference } from '../../../src-core/run/firstDifference.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { JobRunner } from '../../../src-main/jobs/JobRunner.ts';
import { spreadLegs } from '../../../src-main/jobs/spreadLegs.ts';
import { QUICK_SLEW } from '../sampleScenarios.ts';

/** The legs between the goals that are held with no requirement do not depend on each other. */
function timeline(lastAngle = 20): JsonObject {
  const goals = Array.from({ length: 24 }, (_, i) => ({
    from_s: 300 * i,
    type: 'attitude',
    attitude: { axis: [1, i % 3, 1], angle_deg: i === 23 ? lastAngle : 10 * (i % 4) },
    require: i === 0 ? { error_deg: 0.5, after_s: 100 } : undefined,
  }));
  return { ...QUICK_SLEW, duration_s: 7200, goals };
}

const pause = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const { scenario } = parseScenario(timeline());
const host = { now: () => 0, cancelled: () => false };
const alone = planScenario(scenario, host);

test('helpers plan some of the legs, and the plan has the same bits as without them', () => {
  const handedIn = vi.fn();
  const planLegs: LegRunner = (legs, here, done) =>
    spreadLegs(scenario, 2, host.cancelled)(
      legs,
      (leg) => {
        // This thread is warm, and would be done before a helper had started.
        if (handedIn.mock.calls.length === 0) pause(1000);
        return here(leg);
      },
      handedIn.mockImplementation(done),
    );
  expect(firstDifference(alone, planScenario(scenario, host, { planLegs }))).toBeUndefined();
  expect(handedIn).toHaveBeenCalled();
});

test('a helper that crashes costs nothing but time', () => {
  const planLegs = spreadLegs(scenario, 2, host.cancelled, join(import.meta.dirname, 'crashingHelper.ts'));
  const slowly: LegRunner = (legs, here, done) => planLegs(legs, (leg) => (pause(50), here(leg)), done);
  expect(firstDifference(alone, planScenario(scenario, host, { planLegs: slowly }))).toBeUndefined();
});

test("the window's runner plans again only what an edit affects, to the same bits", async () => {
  const runner = new JobRunner();
  onTestFinished(() => runner.close());
  await runner.run({ kind: 'plan', document: timeline(25) });
  const edited = await runner.run({ kind: 'plan', document: timeline() });
  if (edited.kind !== 'plan') throw new Error('Not a plan');
  const planned = edited.summary.pieces!.filter(({ reused }) => !reused);
  expect(planned.length).toBeLessThan(4);
  expect(firstDifference(alone, edited.result)).toBeUndefined();
});
