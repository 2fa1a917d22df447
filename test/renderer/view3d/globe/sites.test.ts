import { expect, test } from 'vitest';
import type { JsonObject } from '../../../../src-core/input/json.ts';
import { parseScenario } from '../../../../src-core/scenario/checkScenario.ts';
import { scheduleScenario } from '../../../../src-core/scenario/scheduleScenario.ts';
import { buildWorld } from '../../../../src-renderer/view3d/globe/buildWorld.ts';
import { Trails } from '../../../../src-renderer/view3d/globe/Trails.ts';
import { planCase } from './helpers.ts';

const groundTrack = planCase('ground-track');
const [{ axis, target }] = groundTrack.goals as JsonObject[];
const imageOf = (name: string, site: unknown) => ({
  name,
  duration_s: 15,
  window: { type: 'access', min_elevation_deg: 20 },
  goal: { type: 'point', axis, target: site },
});
const activities = [
  imageOf('In sight', target),
  imageOf('South Pole', { type: 'ground', latitude_deg: -90, longitude_deg: 0 }),
];
const document = { ...groundTrack, goals: [], activities } as JsonObject;

test('sites that the schedule takes are told apart from those that it leaves out', () => {
  const statuses = (world: ReturnType<typeof buildWorld>) =>
    world.sites.map(({ label, status }) => `${label}: ${status}`);
  expect(statuses(buildWorld(document))).toEqual(['In sight: asked', 'South Pole: asked']);
  const { schedule } = scheduleScenario(parseScenario(document).scenario);
  expect(statuses(buildWorld(document, schedule))).toEqual(['In sight: taken', 'South Pole: leftOut']);
});

test('the trails keep to the span that the timeline is zoomed to', () => {
  const trails = new Trails(buildWorld({ ...groundTrack, duration_s: 20_000 }), undefined);
  expect(trails.around(9000).span).toEqual({ from: 6000, to: 12_000 });
  expect(trails.around(9000, { from: 8900, to: 9200 }).span).toEqual({ from: 8900, to: 9200 });
});
