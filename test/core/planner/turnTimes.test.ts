import { expect, test } from 'vitest';
import { Random } from '../../../src-core/math/Random.ts';
import { angleBetween, vec3At } from '../../../src-core/math/vec3.ts';
import { referenceOfGoal } from '../../../src-core/planner/problem/Miss.ts';
import { Timeline } from '../../../src-core/planner/timeline/Timeline.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { DEGREE, loadCase, planOf } from './planning.ts';

const day = loadCase('days/three-hours');
const star = (from_s, vector, require?) => ({
  from_s,
  type: 'point',
  axis: 'camera',
  target: { type: 'direction', vector },
  require,
});

test('a turn between random stars, past two cones, can be planned in its safe time', () => {
  const { scenario } = parseScenario({ ...day, duration_s: 400, goals: [] });
  const mission = buildMission(scenario);
  const { turns } = new Timeline(mission, scenario.planner);
  const sun = new Float64Array(3);
  mission.orbit.sun(0, sun);
  const random = new Random('turns', 1);
  const stars = Array.from({ length: 40 }, () => random.direction()).filter(
    (star) => angleBetween(star, vec3At(sun)) > 40 * DEGREE,
  );

  for (let i = 0; i < 10; i++) {
    const within = { error_deg: 0.1 };
    const idle = [star(0, stars[2 * i]), star(1, stars[2 * i + 1])];
    const [from, to] = buildMission(parseScenario({ ...day, duration_s: 2, goals: idle }).scenario).goals.map((goal) =>
      referenceOfGoal(goal, 0),
    );
    const safe = turns.safe(from, to, 150);
    expect(safe).toBeGreaterThan(turns.brisk(from, to));
    expect(safe).toBeLessThan(2 * turns.brisk(from, to) + 10);

    const goals = [
      star(0, stars[2 * i], { ...within, after_s: 130 }),
      star(150, stars[2 * i + 1], { ...within, after_s: safe }),
    ];
    const { summary } = planOf({ ...day, duration_s: 170 + safe, goals });
    expect(summary.advice).toEqual([]);
  }
});
