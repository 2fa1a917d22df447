import { fromMatrix, multiply, conjugate, quaternionAt, rotate } from '../math/quaternion.ts';
import { add, scale, vec3At, type Vec3 } from '../math/vec3.ts';
import type { Mat3 } from '../math/mat3.ts';
import { escapeHtml } from './html.ts';
import { recorded, type DatedHistory } from './DatedHistory.ts';

export interface CzmlScene {
  /** The body axes to draw, by name. */
  readonly axes: ReadonlyMap<string, Vec3>;
  earthFixedToInertial(t: number): Mat3;
}

/** At its true size, nothing would show beside the Earth. */
const BODY_SIZE = 60e3;
const AXIS_LENGTH = 500e3;
const PLAYBACK_SECONDS = 30;
const WHITE = { rgba: [255, 255, 255, 255] };
const AXIS_COLOURS = [
  [240, 138, 60, 255],
  [34, 189, 144, 255],
  [86, 180, 233, 255],
  [240, 228, 66, 255],
];
const BODY_AXES = new Map<string, Vec3>([
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', [0, 0, 1]],
]);

const label = (text: string, fillColor: object): object => {
  return { text, fillColor, font: '13px sans-serif', horizontalOrigin: 'LEFT', pixelOffset: { cartesian2: [8, -8] } };
};

/** An object's JSON without its closing brace, so that more members can follow. */
const opened = (value: object): string => JSON.stringify(value).slice(0, -1);

/** A property sampled at every time, written piece by piece since it can be very long. */
function* sampled(
  name: string,
  settings: object,
  key: string,
  times: Float64Array,
  valuesAt: (row: number) => Iterable<number>,
): Generator<string> {
  yield `,\n"${name}":${opened(settings)},"${key}":[`;
  for (const [row, t] of times.entries()) yield `${row === 0 ? '' : ','}\n${[t, ...valuesAt(row)].join(',')}`;
  yield ']}';
}

/** The spacecraft, its path and its named axes for Cesium. CZML's orientation is always from the Earth-fixed frame. */
export function* czmlLines({ name, origin, start, history }: DatedHistory, scene: CzmlScene): Generator<string> {
  const { t } = history;
  const [attitude, position, velocity] = (['attitude', 'position', 'velocity'] as const).map((id) =>
    recorded(history, id),
  );
  const duration = t[t.length - 1];
  const epoch = start.toIso(6);
  const interval = `${start.plus(t[0]).toIso(6)}/${start.plus(duration).toIso(6)}`;
  const inertial = { epoch, referenceFrame: 'INERTIAL' };
  const multiplier = Math.max(1, Math.round(duration / PLAYBACK_SECONDS));

  const clock = { interval, currentTime: epoch, multiplier, range: 'LOOP_STOP' };
  yield `[${JSON.stringify({ id: 'document', name, version: '1.0', clock })},\n`;
  yield opened({
    id: 'spacecraft',
    name,
    // Cesium shows a description as HTML.
    description: escapeHtml(origin),
    availability: interval,
    label: label(name, WHITE),
    box: { dimensions: { cartesian: [BODY_SIZE, BODY_SIZE, BODY_SIZE] }, outline: true },
    path: { width: 1.5, resolution: 20, material: { solidColor: { color: { rgba: [255, 255, 255, 140] } } } },
  });
  const hermite = { ...inertial, interpolationAlgorithm: 'HERMITE', interpolationDegree: 3 };
  yield* sampled('position', hermite, 'cartesianVelocity', t, (row) => [
    ...vec3At(position, 3 * row),
    ...vec3At(velocity, 3 * row),
  ]);
  yield* sampled('orientation', { epoch, interpolationAlgorithm: 'LINEAR' }, 'unitQuaternion', t, (row) => {
    const toEarthFixed = conjugate(fromMatrix(scene.earthFixedToInertial(t[row])));
    const [w, x, y, z] = multiply(toEarthFixed, quaternionAt(attitude, 4 * row));
    return [x, y, z, w];
  });
  yield '}';

  for (const [index, [axisName, axis]] of [...(scene.axes.size > 0 ? scene.axes : BODY_AXES)].entries()) {
    // The id is a number, since a name could hold the signs that a reference gives a meaning to.
    const id = `axis${index + 1}`;
    const color = { rgba: AXIS_COLOURS[index % AXIS_COLOURS.length] };
    const positions = { references: ['spacecraft#position', `${id}#position`] };
    const polyline = { positions, arcType: 'NONE', width: 8, material: { polylineArrow: { color } } };
    yield `,\n${opened({ id, name: axisName, parent: 'spacecraft', availability: interval, label: label(axisName, color), polyline })}`;
    const lagrange = { ...inertial, interpolationAlgorithm: 'LAGRANGE', interpolationDegree: 3 };
    yield* sampled('position', lagrange, 'cartesian', t, (row) =>
      add(vec3At(position, 3 * row), scale(rotate(quaternionAt(attitude, 4 * row), axis), AXIS_LENGTH)).map(Math.round),
    );
    yield '}';
  }
  yield ']\n';
}
