import { inverse, transform, transpose, type Mat3 } from '../math/mat3.ts';
import { conjugate, fromRotationVector, IDENTITY, multiply, toMatrix } from '../math/quaternion.ts';
import { add, cross, scale, subtract, vec3At, ZERO, type Vec3 } from '../math/vec3.ts';
import { torqueBetween, type DriveRow } from '../telemetry/Drive.ts';

/** What the balance depends on. */
export interface BodyModel {
  readonly inertia: Mat3;
  readonly wheelAxes: readonly Vec3[];
  readonly residualDipole: Vec3;
  /** The wheels' speeds are stamped this many seconds later than the rates of the same moment. */
  readonly timeOffset: number;
  readonly steadyTorque: Vec3;
  readonly gyroBias: Vec3;
}

/** A row, with all that no parameter changes worked out, in the axes that the body had at the window's first row. */
interface Point {
  readonly row: DriveRow;
  readonly toFirst: Mat3;
  readonly toBody: Mat3;
  readonly momentumRates: readonly number[];
  /** The impulse so far: of the known torques, per unit of dipole, and per unit of steady torque. */
  readonly impulse: Vec3;
  readonly perDipole: Mat3;
  readonly perTorque: Mat3;
}

const AXES: Mat3 = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function accelerationAt(rows: readonly DriveRow[], i: number): Vec3 {
  const [before, after] = [rows[i - 1] ?? rows[i], rows[i + 1] ?? rows[i]];
  return scale(subtract(after.rate, before.rate), 1 / (after.t - before.t));
}

function pointsOf(rows: readonly DriveRow[], mostPoints: number, usesAttitude: boolean): Point[] {
  let attitude = IDENTITY;
  let impulse = ZERO;
  let [dipoleColumns, torqueColumns]: Vec3[][] = [AXES.map(() => ZERO), AXES.map(() => ZERO)];
  const matrixOf = ([x, y, z]: Vec3[]): Mat3 => transpose([x, y, z]);
  const stride = Math.ceil(rows.length / mostPoints);
  return rows.flatMap((row, i) => {
    const [before, after] = [rows[i - 1] ?? row, rows[i + 1] ?? row];
    const step = row.t - before.t;
    // The trapezium rule, corrected for the coning and for the curvature of the rate.
    const correction = add(
      cross(before.rate, row.rate),
      subtract(accelerationAt(rows, Math.max(0, i - 1)), accelerationAt(rows, i)),
    );
    const turn = add(scale(add(before.rate, row.rate), step / 2), scale(correction, (step * step) / 12));
    const midway = toMatrix(multiply(attitude, fromRotationVector(scale(turn, 0.5))));
    const gain = (sum: Vec3, torque: Vec3): Vec3 => add(sum, scale(transform(midway, torque), step));
    const field = scale(add(before.field, row.field), 0.5);
    const [first, now] = usesAttitude ? [rows[0].attitude, row.attitude] : [];
    attitude = first && now ? multiply(conjugate(first), now) : multiply(attitude, fromRotationVector(turn));
    impulse = gain(impulse, torqueBetween(before, row, ZERO));
    dipoleColumns = dipoleColumns.map((sum, k) => gain(sum, cross(AXES[k], field)));
    torqueColumns = torqueColumns.map((sum, k) => gain(sum, AXES[k]));
    if (i % stride !== 0) return [];
    const toFirst = toMatrix(attitude);
    const momentumRates = after.momenta.map((momentum, k) => (momentum - before.momenta[k]) / (after.t - before.t));
    return [
      {
        row,
        toFirst,
        toBody: transpose(toFirst),
        momentumRates,
        impulse,
        perDipole: matrixOf(dipoleColumns),
        perTorque: matrixOf(torqueColumns),
      },
    ];
  });
}

/**
 * Within a window, the angular momentum Jω + Σ h a changes only by the impulse from outside. What is left of that balance
 * is given as a body rate: the flown one less the one that would keep it. No rate is differentiated, and nothing is flown.
 */
export class MomentumBalance {
  /** The index of each window's first point, and then the count of points. */
  readonly edges: readonly number[];
  readonly count: number;
  private readonly points: readonly Point[];
  private readonly usesAttitude: boolean;

  /** The turn within a window is taken from the recorded attitudes, or else from the rates. */
  constructor(windows: readonly (readonly DriveRow[])[], mostPerWindow: number, usesAttitude: boolean) {
    this.usesAttitude = usesAttitude;
    const groups = windows.map((rows) => pointsOf(rows, mostPerWindow, usesAttitude));
    const edges = [0];
    for (const { length } of groups) edges.push(edges[edges.length - 1] + length);
    this.edges = edges;
    this.points = groups.flat();
    this.count = this.points.length;
  }

  /** Three for each point. Each window's own momentum is the weighted mean of its points'. */
  residuals(model: BodyModel, weights: Float64Array): Float64Array {
    const { points, edges } = this;
    const compliance = inverse(model.inertia);
    const out = new Float64Array(3 * this.count);
    for (let window = 0; window + 1 < edges.length; window++) {
      let [sum, total] = [ZERO, 0];
      for (let i = edges[window]; i < edges[window + 1]; i++) {
        const momentum = initialMomentum(points[i], model, this.usesAttitude);
        out.set(momentum, 3 * i);
        sum = add(sum, scale(momentum, weights[i]));
        total += weights[i];
      }
      const mean = scale(sum, 1 / total);
      for (let i = edges[window]; i < edges[window + 1]; i++)
        out.set(transform(compliance, transform(points[i].toBody, subtract(vec3At(out, 3 * i), mean))), 3 * i);
    }
    return out;
  }
}

/** The momentum that the window must have begun with, going by one point. */
function initialMomentum(point: Point, model: BodyModel, usesAttitude: boolean): Vec3 {
  const { row, momentumRates, perTorque } = point;
  const inBody = model.wheelAxes.reduce(
    (sum, axis, k) => add(sum, scale(axis, row.momenta[k] + model.timeOffset * momentumRates[k])),
    transform(model.inertia, subtract(row.rate, model.gyroBias)),
  );
  const momentum = transform(point.toFirst, inBody);
  const impulse = add(
    point.impulse,
    add(transform(point.perDipole, model.residualDipole), transform(perTorque, model.steadyTorque)),
  );
  if (usesAttitude) return subtract(momentum, impulse);
  // A gyro's bias has turned the axes too far.
  return subtract(momentum, add(impulse, cross(transform(perTorque, model.gyroBias), momentum)));
}
