import { goalAt, Reference, type Goal } from '../../../src-core/guidance/Goal.ts';
import { attitudeAt } from '../../../src-core/history/attitudeAt.ts';
import type { History } from '../../../src-core/history/History.ts';
import { matrixProduct, transform, transpose, type Mat3 } from '../../../src-core/math/mat3.ts';
import { quaternionAt, toMatrix, type Quaternion } from '../../../src-core/math/quaternion.ts';
import { clamp } from '../../../src-core/math/units.ts';
import { vec3At, type Vec3 } from '../../../src-core/math/vec3.ts';
import type { BodyAxis } from './BodyAxis.ts';
import type { Aim, World } from './buildWorld.ts';

/** The world at one time, in the Earth-fixed axes in which the globe is drawn. */
export class Moment {
  readonly world: World;
  readonly time: number;
  readonly inertialToFixed: Mat3;
  readonly position: Vec3;
  readonly goal: Goal;
  readonly aims: readonly Aim[];
  readonly boresight: BodyAxis;

  constructor(world: World, time: number) {
    const { orbit, goals, duration } = world.mission;
    this.world = world;
    this.time = clamp(time, 0, duration);
    this.inertialToFixed = transpose(orbit.earthFixedToInertial(this.time));
    this.position = this.read((t, out) => orbit.position(t, out));
    this.goal = goalAt(goals, this.time);
    this.aims = world.aims[goals.indexOf(this.goal)] ?? [];
    this.boresight = this.aims.at(0)?.axis ?? world.mainAxis;
  }

  /** Relative to inertial space. */
  get velocity(): Vec3 {
    return this.read((t, out) => this.world.mission.orbit.velocity(t, out));
  }

  get sun(): Vec3 {
    return this.read((t, out) => this.world.mission.orbit.sun(t, out));
  }

  get field(): Vec3 {
    return this.read((t, out) => this.world.mission.orbit.field(t, out));
  }

  /** The attitude that the goal asks for; undefined if it leaves the spacecraft free to turn or to roll. */
  get goalAttitude(): Quaternion | undefined {
    const reference = new Reference();
    this.goal.reference(this.time, reference);
    return reference.kind === 'attitude' ? quaternionAt(reference.attitude) : undefined;
  }

  /** Asks the core for an inertial vector at this time. */
  read(query: (t: number, out: Float64Array) => void): Vec3 {
    const out = new Float64Array(3);
    query(this.time, out);
    return transform(this.inertialToFixed, vec3At(out));
  }

  bodyToFixed(attitude: Quaternion): Mat3 {
    return matrixProduct(this.inertialToFixed, toMatrix(attitude));
  }

  /** Body to Earth-fixed, for a spacecraft that follows a history. */
  turnOf(history: History): Mat3 {
    return this.bodyToFixed(attitudeAt(history, this.time));
  }
}
