import { geodeticToEarthFixed } from '../../../../src-core/environment/geodetic.ts';
import { DEGREE } from '../../../../src-core/math/units.ts';
import { add, norm, scale, subtract, type Vec3 } from '../../../../src-core/math/vec3.ts';
import { aboveGround } from '../ground.ts';

/** A short stretch of a coast or a border, so that most can be passed over as out of sight. */
export interface Stretch {
  /** Earth-fixed x, y and z of each point. */
  readonly points: Float64Array;
  /** A sphere that holds them. */
  readonly centre: Vec3;
  readonly radius: number;
}

export interface Outline {
  readonly colour: string;
  readonly opacity: number;
  readonly stretches: readonly Stretch[];
}

const MOST_POINTS = 48;
/** A chord of this length dips 200 m, so at this height it stays above the ground. */
const LONGEST_CHORD = 100e3;
const LIFT = 500;

function withShortChords(points: readonly Vec3[]): Vec3[] {
  return points.flatMap((point, i) => {
    if (i === 0) return [point];
    const chord = subtract(point, points[i - 1]);
    const parts = Math.ceil(norm(chord) / LONGEST_CHORD);
    if (parts <= 1) return [point];
    return Array.from({ length: parts }, (_, k) =>
      aboveGround(add(points[i - 1], scale(chord, (k + 1) / parts)), LIFT),
    );
  });
}

/** A line of [longitude, latitude] in degrees, cut into stretches that share their ends. */
export function stretchesOf(line: readonly (readonly number[])[]): Stretch[] {
  const points = withShortChords(
    line.map(([east, north]) =>
      geodeticToEarthFixed({ latitude: north * DEGREE, longitude: east * DEGREE, altitude: LIFT }),
    ),
  );
  return Array.from({ length: Math.ceil((points.length - 1) / MOST_POINTS) }, (_, i) => {
    const part = points.slice(i * MOST_POINTS, (i + 1) * MOST_POINTS + 1);
    const centre = part[part.length >> 1];
    const radius = Math.max(...part.map((point) => norm(subtract(point, centre))));
    return { points: Float64Array.from(part.flat()), centre, radius };
  });
}
