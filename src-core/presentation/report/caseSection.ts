import type { Mission } from '../../guidance/Mission.ts';
import {
  formatAngle,
  formatIn,
  formatNumber,
  formatQuantity,
  formatRate,
  formatSeconds,
} from '../../math/formatQuantity.ts';
import { IN_WATT_HOURS } from '../../math/units.ts';
import { norm, vec3At } from '../../math/vec3.ts';
import { EARTH_RADIUS, KM } from '../../orbit/constants.ts';
import { conicThrough } from '../../orbit/elements.ts';
import { formOf, schemaAt } from '../../scenario/FieldSchema.ts';
import { rootFieldSchema } from '../../scenario/rootFieldSchema.ts';
import type { Scenario } from '../../scenario/scenarioSchema.ts';
import { principalMoments } from '../../spacecraft/inertia.ts';
import { RATE_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { html, type Html } from '../../writers/html.ts';
import { facts, section, table } from './parts.ts';

/** A longer list is folded, since the verdict's table has just given every goal. */
const MOST_GOALS_SHOWN = 12;

/** "3 × 0.2 A·m²", with actuators of one size counted together. */
function tally(sizes: readonly string[]): string {
  return [...new Set(sizes)].map((size) => `${sizes.filter((other) => other === size).length} × ${size}`).join('; ');
}

const inMilliIfSmall = (value: number, unit: string): string =>
  value < 0.1 ? formatQuantity(1e3 * value, `m${unit}`) : formatQuantity(value, unit);

function orbitFacts({ orbit }: Mission): [string, string][] {
  const state = new Float64Array(6);
  orbit.position(0, state, 0);
  orbit.velocity(0, state, 3);
  const conic = conicThrough({ position: vec3At(state), velocity: vec3At(state, 3) });
  const heights = [conic.perigeeRadius, conic.apogeeRadius].map((radius) => formatNumber((radius - EARTH_RADIUS) / KM));
  return [
    ['Orbit', `${heights.join(' × ')} km, inclined ${formatAngle(conic.inclination)}`],
    ['Period', formatQuantity(conic.period / 60, 'min')],
  ];
}

function controllerOf(scenario: Scenario): string | undefined {
  const schema = schemaAt(rootFieldSchema(), scenario, ['simulation', 'controller']);
  return schema && formOf(schema, scenario.simulation.controller)?.title;
}

interface CaseOptions {
  readonly title?: string;
  /** The run's own, which a shortest-time plan has cut. */
  readonly duration?: number;
  /** The scenario, if it was flown in closed loop. */
  readonly flown?: Scenario;
}

/** What was asked, in a few lines. */
export function caseSection(
  mission: Mission,
  { title = 'The case', duration = mission.duration, flown }: CaseOptions = {},
): Html {
  const { spacecraft, orbit, initialState, goals } = mission;
  const { rods, wheels, torquers, inertia, power } = spacecraft;
  const torque = (limit: number): string => (Number.isFinite(limit) ? inMilliIfSmall(limit, 'N·m') : 'unlimited');
  const rows = goals
    .filter(({ from }) => from < duration)
    .map(({ from, name, label }, i, all) => [
      name ? `${name}: ${label}` : label,
      formatSeconds(from),
      formatSeconds(all[i + 1]?.from ?? duration),
    ]);
  const goalTable = table(['Goal', 'From', 'Until'], rows);
  return section(
    title,
    facts([
      ['Start', `${orbit.start.toText()} UTC`],
      ['Duration', formatSeconds(duration)],
      ...orbitFacts(mission),
      ['Initial rate', formatRate(norm(vec3At(initialState, RATE_OFFSET)))],
      [
        'Principal inertias',
        `${principalMoments(inertia)
          .map((moment) => formatNumber(moment))
          .join(', ')} kg·m²`,
      ],
      ['Magnetorquers', tally(rods.map(({ maxCommand }) => formatQuantity(maxCommand, 'A·m²')))],
      [
        'Wheels',
        tally(wheels.map((wheel) => `${torque(wheel.maxCommand)}, ${inMilliIfSmall(wheel.maxMomentum, 'N·m·s')}`)),
      ],
      ['Ideal torquers', tally(torquers.map(({ maxCommand }) => torque(maxCommand)))],
      [
        'Battery',
        power && `${formatIn(power.capacity, IN_WATT_HOURS)}, base load ${formatQuantity(power.baseLoad, 'W')}`,
      ],
      ['Controller', flown && controllerOf(flown)],
      ['On target', `under ${formatAngle(mission.tolerance)}`],
    ]),
    rows.length > MOST_GOALS_SHOWN
      ? html`<details>
          <summary>The ${rows.length} goals and their times</summary>
          ${goalTable}
        </details>`
      : rows.length > 0 && goalTable,
  );
}
