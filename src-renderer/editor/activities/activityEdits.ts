import type { Json, JsonObject } from '../../../src-core/input/json.ts';
import { itemsAt, spliced } from '../../form/fields/listEdits.ts';
import { namedAxes } from '../../stores/bodyAxes.ts';

export const ACTIVITIES = ['activities'];

const site = { type: 'ground', latitude_deg: 0, longitude_deg: 0 };
const pointing = (axis: Json, target: JsonObject, error_deg: number): JsonObject => ({
  type: 'point',
  axis,
  target,
  require: { error_deg },
});

/** Common activities, each made for the axis that it uses if the spacecraft has one of that name. */
export const ACTIVITY_KINDS: Readonly<Record<string, { axis: string; make: (axis: Json) => JsonObject }>> = {
  'Image of a site': {
    axis: 'camera',
    make: (axis) => ({
      duration_s: 15,
      window: { type: 'access', min_elevation_deg: 45, min_sun_elevation_deg: 10 },
      goal: pointing(axis, site, 0.1),
    }),
  },
  'Downlink to a station': {
    axis: 'antenna',
    make: (axis) => ({ window: { type: 'access', min_elevation_deg: 10 }, goal: pointing(axis, site, 1) }),
  },
  'Observation of a star': {
    axis: 'camera',
    make: (axis) => ({
      duration_s: 120,
      window: { type: 'visible' },
      goal: pointing(axis, { type: 'star', ra_deg: 0, dec_deg: 0 }, 0.1),
    }),
  },
};

export function withNewActivity(document: JsonObject, kind: string): JsonObject {
  const { axis, make } = ACTIVITY_KINDS[kind];
  const names = Object.keys(namedAxes(document));
  const activity = make(names.includes(axis) ? axis : (names[0] ?? [0, 0, 1]));
  return spliced(document, ACTIVITIES, itemsAt(document, ACTIVITIES).length, 0, activity);
}
