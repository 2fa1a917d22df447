import type { Quaternion } from '../../../src-core/math/quaternion.ts';
import type { Sensor } from '../../../src-core/sensors/Sensor.ts';
import { Sky } from '../../../src-core/sensors/Sky.ts';
import { FUNNEL, FUNNEL_RIM, place, poseAlong } from '../scene/meshes.ts';
import type { Shape } from '../scene/Shape.ts';
import type { Glyph } from './Glyph.ts';
import type { Moment } from './Moment.ts';
import { PALETTE } from './palette.ts';

/** Fields of view end at this share of the sphere, so that they are not taken for the cones that must be kept. */
const SHARE = 0.72;
/** One that takes in half the sky, as a Sun cell's does, would hide everything else. */
const WIDEST = 0.99 * (Math.PI / 2);

export interface SensorState {
  readonly sensor: Sensor;
  readonly view: NonNullable<Sensor['view']>;
  readonly status: 'sees' | 'blind' | 'failed';
}

/** Of the sensors that have a field of view, by the same rule as in a flight. */
export function sensorStates({ world, time }: Moment, attitude: Quaternion, rate: readonly number[]): SensorState[] {
  const sky = Object.assign(new Sky(world.mission.orbit), { t: time });
  return world.sensors.flatMap((sensor): SensorState[] => {
    const { view, failsAt } = sensor;
    if (!view || view.halfAngle > WIDEST) return [];
    const sees = sensor.sees?.(Float64Array.from(attitude), Float64Array.from(rate), sky, 0) ?? true;
    return [{ sensor, view, status: time >= failsAt ? 'failed' : sees ? 'sees' : 'blind' }];
  });
}

export function sensorShapes(glyph: Glyph, { sensor, view, status }: SensorState): Shape[] {
  const [direction, reach] = [glyph.along(view.axis), SHARE * glyph.reach];
  const sees = status === 'sees';
  const colour = sees ? PALETTE.sensor : PALETTE.blindSensor;
  const text = sees ? sensor.label : `${sensor.label} (${status})`;
  const mark: Shape = { kind: 'mark', at: glyph.point(direction, SHARE), colour, text, minor: true };
  if (view.halfAngle === 0) return [...glyph.arrow(direction, { colour, width: 1 }, SHARE), mark];
  const pose = poseAlong(glyph.centre, direction, reach * Math.sin(view.halfAngle), reach * Math.cos(view.halfAngle));
  const rim: Shape = {
    kind: 'line',
    points: FUNNEL_RIM.map((point) => place(pose, point)),
    colour,
    width: 1,
    dashed: !sees,
  };
  return sees ? [{ kind: 'solid', mesh: FUNNEL, pose, colour, opacity: 0.1, flat: true }, rim, mark] : [rim, mark];
}
