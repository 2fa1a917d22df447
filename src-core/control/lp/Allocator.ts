import { copyInto, dot3 } from '../../math/inPlace.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { WHEEL_OFFSET, type Actuator, type Wheel } from '../../spacecraft/Spacecraft.ts';
import type { ControlInput } from '../Controller.ts';
import { Rods } from '../Rods.ts';
import type { ReachProblem, ReachSolver } from './ReachSolver.ts';

/** N·m; a smaller request is taken as none. */
const SMALLEST_REQUEST = 1e-9;

type LimitedWheel = Pick<Wheel, 'axis' | 'maxCommand' | 'maxMomentum' | 'failsAt'>;

/** Shares a torque between rods and wheels so that its direction is kept and as much of its size as the limits allow. */
export class Allocator implements ReachProblem {
  readonly rods: Rods;
  /** The place of the first wheel among the commands. */
  readonly firstWheel: number;
  readonly torques: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly direction = new Float64Array(3);
  /** α of the latest allocation. */
  share = 1;
  rodsCanAct = false;
  private readonly wheels: readonly LimitedWheel[];
  private readonly solver: ReachSolver;

  constructor({ rods, wheels }: { rods: readonly Actuator[]; wheels: readonly LimitedWheel[] }, solver: ReachSolver) {
    const {
      actuators,
      wheels: { offset },
    } = new ActuatorLayout({ rods, wheels: wheels as readonly Wheel[], torquers: [] });
    this.firstWheel = offset;
    this.rods = new Rods(rods);
    this.wheels = wheels;
    this.solver = solver;
    this.torques = Float64Array.from(actuators.flatMap(({ axis }) => axis));
    this.lower = Float64Array.from(actuators, ({ maxCommand }) => -maxCommand);
    this.upper = Float64Array.from(actuators, ({ maxCommand }) => maxCommand);
  }

  /** Takes in what each actuator can do at this step. */
  observe({ t, state, field }: Omit<ControlInput, 'error'>): void {
    const { rods, wheels } = this;
    this.rodsCanAct = rods.setField(field);
    copyInto(rods.torques, 0, rods.torques.length, this.torques, 0);
    for (let i = 0; i < wheels.length; i++) {
      const { failsAt, maxCommand, maxMomentum } = wheels[i];
      const limit = t < failsAt ? maxCommand : 0;
      // A positive torque on the body slows a wheel that spins forwards.
      this.lower[this.firstWheel + i] = state[WHEEL_OFFSET + i] >= maxMomentum ? 0 : -limit;
      this.upper[this.firstWheel + i] = state[WHEEL_OFFSET + i] <= -maxMomentum ? 0 : limit;
    }
  }

  /** `out` must arrive zeroed. */
  allocate(request: Float64Array, out: Float64Array): void {
    const size = Math.sqrt(dot3(request, request));
    this.share = 1;
    if (!(size >= SMALLEST_REQUEST && size < Infinity)) return;
    for (let k = 0; k < 3; k++) this.direction[k] = request[k] / size;
    const reach = this.solver.solve(this, out);
    const feasible = reach > 1e-6 * SMALLEST_REQUEST;
    const factor = feasible ? Math.min(1, size / reach) : 0;
    for (let j = 0; j < this.lower.length; j++) out[j] = feasible ? out[j] * factor : 0;
    this.share = feasible ? Math.min(1, reach / size) : 0;
  }
}
