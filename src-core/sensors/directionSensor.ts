import { dot3, normaliseInPlace, rotateBackInto } from '../math/inPlace.ts';
import { DEGREE } from '../math/units.ts';
import type { Vec3 } from '../math/vec3.ts';
import type { SensorModel } from './Sensor.ts';
import type { Sky } from './Sky.ts';
import { VectorObservation } from './VectorObservation.ts';

interface DirectionSettings {
  readonly half_angle_deg: number;
  readonly noise_deg: number;
  readonly misalignment_deg: number;
}

/** Gives the unit vector to something while that shows and is within a cone about the axis. */
export function directionSensor(
  settings: DirectionSettings,
  axis: Vec3,
  source: (sky: Sky) => Float64Array,
  shows: (sky: Sky) => boolean = () => true,
): SensorModel {
  const errors = { noise: settings.noise_deg * DEGREE, misalignment: settings.misalignment_deg * DEGREE };
  const halfAngle = settings.half_angle_deg * DEGREE;
  const boresight = Float64Array.from(axis);
  const body = new Float64Array(3);
  return {
    errors,
    view: { axis, halfAngle },
    observation: new VectorObservation(source, errors),
    sees(attitude, _rate, sky, margin) {
      rotateBackInto(attitude, source(sky), body);
      return dot3(body, boresight) >= Math.cos(Math.max(0, halfAngle - margin)) && shows(sky);
    },
    read({ attitude, sky }, drawn, out) {
      rotateBackInto(attitude, source(sky), out);
      drawn.corrupt(out);
      normaliseInPlace(out, 3);
    },
  };
}
