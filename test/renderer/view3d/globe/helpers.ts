import { readFileSync } from 'node:fs';
import { Reference } from '../../../../src-core/guidance/Goal.ts';
import type { History } from '../../../../src-core/history/History.ts';
import type { JsonObject } from '../../../../src-core/input/json.ts';
import { fromAxisAngle } from '../../../../src-core/math/quaternion.ts';
import { angleBetween, cross, vec3At } from '../../../../src-core/math/vec3.ts';
import type { World } from '../../../../src-renderer/view3d/globe/buildWorld.ts';
import { cameraFor, homeViewpoint, type CameraMode } from '../../../../src-renderer/view3d/globe/cameras.ts';
import { globeShapes } from '../../../../src-renderer/view3d/globe/globeShapes.ts';
import type { GlobeTrack } from '../../../../src-renderer/view3d/globe/GlobeTrack.ts';
import type { Layer } from '../../../../src-renderer/view3d/globe/layers.ts';
import { Moment } from '../../../../src-renderer/view3d/globe/Moment.ts';
import { PALETTE } from '../../../../src-renderer/view3d/globe/palette.ts';
import { Trails } from '../../../../src-renderer/view3d/globe/Trails.ts';
import { historyOf } from '../../../core/history/histories.ts';

export function planCase(name: string): JsonObject {
  return JSON.parse(readFileSync(new URL(`../../../fixtures/cases/plan/${name}.json`, import.meta.url), 'utf8'));
}

/** Follows the first goal, a pointing one, exactly. */
export function perfectPointing({ mission }: World): History {
  const reference = new Reference();
  const times = Array.from({ length: mission.duration + 1 }, (_, i) => i);
  return historyOf(times, (t) => {
    mission.goals[0].reference(t, reference);
    const [axis, direction] = [vec3At(reference.axis), vec3At(reference.direction)];
    return fromAxisAngle(cross(axis, direction), angleBetween(axis, direction));
  });
}

export function draw(
  world: World,
  history: History,
  time: number,
  { mode = 'closeUp' as CameraMode, ghosts = [] as GlobeTrack[], hidden = [] as Layer[] } = {},
) {
  const moment = new Moment(world, time);
  const { camera, reach } = cameraFor(mode, moment, homeViewpoint(mode, world, history, time), {
    width: 400,
    height: 520,
  });
  const main = { label: 'Plan', colour: PALETTE.boresight, history };
  const shapes = globeShapes({ moment, main, ghosts, trails: new Trails(world, history), hidden }, camera, reach);
  return { moment, camera, shapes };
}
