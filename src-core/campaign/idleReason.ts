import { parsePath } from '../input/json.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { isRead, useOf } from '../scenario/ScenarioUse.ts';
import { START_COLUMN } from './columns.ts';

const WHEEL_LAWS = ['mrp_feedback', 'mrp_steering', 'rate_servo'];

/** Why drawing this column cannot change how a run flies; undefined if it can. */
export function idleReason(column: string, scenario: Scenario, fliesStoredPlan: boolean): string | undefined {
  const { spacecraft, simulation, goals, planner } = scenario;
  const { drag, solar_pressure, residual_dipole } = simulation.disturbances;
  const controller = fliesStoredPlan ? 'plan' : simulation.controller.type;
  const surfaces = (drag || solar_pressure) && spacecraft.faces.length > 0;
  const namedAxis = /^spacecraft\.axes\.([^[]+)/.exec(column)?.[1];
  const wheel =
    spacecraft.wheels[Number(/^spacecraft\.wheels\[(\d+)\]\.(max_torque|voltage|fails_at)/.exec(column)?.[1])];

  const rules: [applies: RegExp, idle: boolean, reason: string][] = [
    [/^spacecraft\.mass_kg/, true, 'the mass is descriptive; it is the inertia that the dynamics use'],
    [/^spacecraft\.center_of_mass_m/, !surfaces, 'the centre of mass acts only through faces, in drag or sunlight'],
    [/^spacecraft\.faces/, !surfaces, 'drag and solar pressure are both off'],
    [/^spacecraft\.faces.*drag_coefficient/, !drag, 'drag is off'],
    [/^spacecraft\.faces.*(specular|diffuse)/, !solar_pressure, 'solar pressure is off'],
    [/^spacecraft\.residual_dipole/, !residual_dipole, 'the residual-dipole disturbance is off'],
    [/^spacecraft\.magnetorquers/, WHEEL_LAWS.includes(controller), `${controller} does not command magnetorquers`],
    [/^spacecraft\.(magnetorquers|ideal_torquers)/, controller === 'none', 'there is no controller to command it'],
    [/^spacecraft\.wheels/, wheel?.available === false, 'that wheel is not available'],
    [
      /^spacecraft\.axes/,
      controller !== 'plan' &&
        !JSON.stringify([goals, planner.constraints, { ...spacecraft, axes: undefined }]).includes(
          JSON.stringify(namedAxis ?? ''),
        ),
      'no goal points that axis, and nothing else names it',
    ],
    [/^simulation\.record_every_s/, true, 'it only thins what is recorded'],
  ];
  const use = useOf(scenario, ['simulator', 'verdict'], { fliesStoredPlan });
  const isUnread = column !== START_COLUMN && !isRead(use, parsePath(column));
  return (
    rules.find(([applies, idle]) => idle && applies.test(column))?.[2] ??
    (isUnread ? 'these runs do not read it' : undefined)
  );
}
