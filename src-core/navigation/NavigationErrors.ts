import { Random } from '../math/Random.ts';
import { DEGREE } from '../math/units.ts';
import { diagonalMatrix, GaussMarkov } from './GaussMarkov.ts';
import { ERROR_COUNT, ERROR_GROUPS, type NavigationSettings, type PerAxis } from './navigationSchema.ts';

export type ErrorGroup = (typeof ERROR_GROUPS)[number];

export function offsetOf(group: ErrorGroup): number {
  return 3 * ERROR_GROUPS.indexOf(group);
}

/** The groups that the user has given errors of their own. */
export function groupsInError(settings: NavigationSettings): Set<ErrorGroup> {
  const isSet = ([name, value]: [string, PerAxis | undefined]): boolean =>
    !name.startsWith('bound') && (Array.isArray(value) ? value.some(Boolean) : Boolean(value));
  const hasRows = (g: number): boolean =>
    settings.noise_matrix?.slice(3 * g, 3 * g + 3).some((row) => row.some(Boolean)) ?? false;
  return new Set(ERROR_GROUPS.filter((group, g) => hasRows(g) || Object.entries(settings[group]).some(isSet)));
}

/** The 18 errors of the navigation in SI units: bounded walks that start at zero, plus white noise. */
export class NavigationErrors {
  readonly values = new Float64Array(ERROR_COUNT);
  /** The groups that are not always zero. */
  readonly active: ReadonlySet<ErrorGroup>;
  private readonly walks?: GaussMarkov;
  private readonly white: readonly { readonly index: number; readonly sigma: number; readonly random: Random }[];
  private started = false;

  constructor(settings: NavigationSettings, step: number, seed: number) {
    const { position: r, velocity: v, attitude: q, rate: w, sun, delta_v: dv } = settings;
    const walk = inSi([
      r.walk_m_sqrt_s,
      v.walk_m_s_sqrt_s,
      q.walk_deg_sqrt_s,
      w.walk_deg_s_sqrt_s,
      sun.walk_deg_sqrt_s,
      dv.walk_m_s_sqrt_s,
    ]);
    const bound = inSi([r.bound_m, v.bound_m_s, q.bound_deg, w.bound_deg_s, sun.bound_deg, dv.bound_m_s]);
    const white = inSi([r.noise_m, v.noise_m_s, q.noise_deg, w.noise_deg_s, sun.noise_deg, dv.noise_m_s]);
    this.white = [...white].flatMap((sigma, index) =>
      sigma > 0 ? [{ index, sigma, random: new Random(seed, 'white noise', index) }] : [],
    );

    const walking = settings.noise_matrix?.map((row) => row.some(Boolean)) ?? Array.from(walk, Boolean);
    if (walking.includes(true)) {
      const transition = diagonalMatrix(new Float64Array(ERROR_COUNT).fill(1));
      const integrate = (group: ErrorGroup, source: ErrorGroup): void => {
        for (let k = 0; k < 3; k++) {
          transition[offsetOf(group) + k][offsetOf(source) + k] = step;
          walking[offsetOf(group) + k] ||= walking[offsetOf(source) + k];
        }
      };
      if (settings.cross_translation) integrate('position', 'velocity');
      if (settings.cross_attitude) integrate('attitude', 'rate');
      const noise = settings.noise_matrix ?? diagonalMatrix(walk);
      this.walks = new GaussMarkov(ERROR_COUNT, new Random(seed, 'walks'));
      this.walks.setTransition(transition);
      this.walks.setNoise(noise.map((row) => row.map((value) => value * Math.sqrt(step))));
      this.walks.bounds.set(bound);
    }
    this.active = new Set(
      ERROR_GROUPS.filter((_, g) => [0, 1, 2].some((k) => walking[3 * g + k] || white[3 * g + k] > 0)),
    );
  }

  /** Call once for each step, the first too. */
  advance(): void {
    const { values, walks, white } = this;
    if (this.started) walks?.step();
    this.started = true;
    for (let i = 0; i < ERROR_COUNT; i++) values[i] = walks ? walks.state[i] : 0;
    for (let i = 0; i < white.length; i++) values[white[i].index] += white[i].sigma * white[i].random.normal();
  }
}

const UNITS = [1, 1, DEGREE, DEGREE, DEGREE, 1];

/** One entry per group; one that is left out, as only a bound can be, is infinite. */
function inSi(groups: readonly (PerAxis | undefined)[]): Float64Array {
  const values = new Float64Array(ERROR_COUNT);
  groups.forEach((given = Infinity, g) => {
    for (let k = 0; k < 3; k++) values[3 * g + k] = UNITS[g] * (typeof given === 'number' ? given : given[k]);
  });
  return values;
}
