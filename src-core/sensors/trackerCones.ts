import type { ConeSettings } from '../guidance/coneSchema.ts';
import type { SensorSettings } from './sensorTypes.ts';

/** The exclusion angles of each star tracker that is to be kept clear, as keep-out cones. */
export function trackerCones(sensors: readonly SensorSettings[]): ConeSettings[] {
  return sensors.flatMap((sensor): ConeSettings[] => {
    if (sensor.type !== 'star_tracker' || !sensor.keep_clear) return [];
    const cone = { type: 'keep_out', axis: sensor.axis } as const;
    const earth: ConeSettings = { ...cone, target: { type: 'earth_limb' }, half_angle_deg: sensor.earth_exclusion_deg };
    const sun: ConeSettings = {
      ...cone,
      target: { type: 'sun', opposite: false },
      half_angle_deg: sensor.sun_exclusion_deg,
    };
    return sensor.sun_exclusion_deg > 0 ? [sun, earth] : [earth];
  });
}
