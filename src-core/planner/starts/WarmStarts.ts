import { TrackingError } from '../../guidance/TrackingError.ts';
import { dot3, rotateBackInto } from '../../math/inPlace.ts';
import { Random } from '../../math/Random.ts';
import { clamp } from '../../math/units.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import type { Agility } from '../problem/Agility.ts';
import type { WARM_START_LAWS } from '../plannerSchema.ts';
import type { SlewProblem } from '../problem/SlewProblem.ts';
import type { Path } from '../solver/ControlProblem.ts';
import { PseudoInverse } from './PseudoInverse.ts';
import { DETOUR, EXCITATION, STEERING } from './tuning.ts';

export type WarmStartLaw = (typeof WARM_START_LAWS)[number];

/** The order in which the automatic choice tries the laws as they are; detours follow. */
const PLAIN_LAWS: readonly WarmStartLaw[] = ['pd', 'zero', 'bdot'];

/** Rolls out control laws on a problem's knots, to give the first pass somewhere to start. */
export class WarmStarts {
  private readonly problem: SlewProblem;
  private readonly agility: Agility;
  private readonly pseudoInverse: PseudoInverse;
  private readonly error = new TrackingError();
  private readonly wanted = new Float64Array(3);

  constructor(problem: SlewProblem, agility: Agility) {
    this.problem = problem;
    this.agility = agility;
    this.pseudoInverse = new PseudoInverse(problem, agility);
  }

  /**
   * Start number `index` of a law, or of the automatic mix; undefined if it leaves the state bounds. Later ones first
   * turn off in a seeded random direction, which leads the optimiser to other ways round.
   */
  rollOut(choice: WarmStartLaw | 'automatic', index: number): Path | undefined {
    const { problem, agility, wanted } = this;
    const { times, commandSize: m, bounds } = problem;
    const plain = choice === 'automatic' ? PLAIN_LAWS : [choice];
    const law = plain[index] ?? (choice === 'automatic' ? 'pd' : choice);
    const random = new Random('warm start', index);
    const detourTime = index < plain.length ? 0 : agility.slewTime * random.uniform(DETOUR.shortest, DETOUR.longest);
    const detourRate = Float64Array.from(
      random.direction(),
      (component) => component * agility.cruiseRate * DETOUR.rate,
    );

    return problem.flyLaw((k, state, commands) => {
      const isDetour = times[k] < detourTime;
      if (isDetour) rotateBackInto(state, detourRate, wanted);
      else if (law === 'pd') this.steer(k, state);
      else wanted.fill(0);
      if (isDetour || law !== 'zero') this.reachRate(k, state, commands);
      for (let j = 0, at = k * m; j < m; j++, at++) {
        const useful = agility.usefulCommands[j] / problem.manoeuvre.commandScale[j];
        const push = law === 'excitation' ? random.uniform(-EXCITATION, EXCITATION) * useful : 0;
        commands[at] = clamp(commands[at] + push, -bounds[at], bounds[at]);
      }
    });
  }

  /** Wants a rate about the eigenaxis from which the spacecraft can still stop on the goal. */
  private steer(k: number, state: Float64Array): void {
    const { error, wanted, agility, problem } = this;
    error.update(problem.tracked[k], state);
    const angle = error.free ? 0 : error.angle;
    const speed = Math.min(
      STEERING.speedShare * agility.cruiseRate,
      Math.sqrt(agility.acceleration * angle),
      angle / (STEERING.loopSeparation * this.responseTime(k)),
    );
    const toAxis = angle > 0 ? 1 / Math.sqrt(dot3(error.vector, error.vector)) : 0;
    for (let i = 0; i < 3; i++) wanted[i] = error.referenceRate[i] - speed * toAxis * error.vector[i];
  }

  /** With a wanted rate of zero this is B-dot: the rods oppose −ω × B, and any wheels damp the rate. */
  private reachRate(k: number, state: Float64Array, commands: Float64Array): void {
    const { wanted } = this;
    const time = this.responseTime(k);
    for (let i = 0; i < 3; i++) wanted[i] = (wanted[i] - state[RATE_OFFSET + i]) / time;
    this.pseudoInverse.allocate(k, state, wanted, commands);
  }

  private responseTime(k: number): number {
    const { times } = this.problem;
    return Math.max(times[k + 1] - times[k], this.agility.slewTime / STEERING.responsesPerSlew);
  }
}
