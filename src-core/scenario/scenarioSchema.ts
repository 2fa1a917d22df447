import { z } from 'zod';
import { environmentSchema } from '../environment/environmentSchema.ts';
import { attitudeHistorySchema } from '../guidance/attitudeHistorySchema.ts';
import { pointingBudgetSchema } from '../guidance/budgetSchema.ts';
import { goalSchema, MAX_GOALS } from '../guidance/goalSchema.ts';
import { field, positive, section } from '../input/fields.ts';
import type { JsonObject } from '../input/json.ts';
import { orbitSchema } from '../orbit/orbitSchema.ts';
import { plannerSchema } from '../planner/plannerSchema.ts';
import { activitiesSchema } from '../schedule/activitySchema.ts';
import { sensorsSchema } from '../sensors/sensorTypes.ts';
import { simulationSchema } from '../simulation/simulationSchema.ts';
import { initialSchema, spacecraftSchema } from '../spacecraft/spacecraftSchema.ts';
import { campaignSchema } from './campaignSchema.ts';
import { trueValuesSchema } from './trueScenario.ts';

const MAX_DURATION = 30 * 86_400;
/** What the spacecraft should do has no bearing on an estimate from a log. */
const ofTheMotion = { usedBy: ['planner', 'simulator', 'verdict'] } as const;
const descriptive = { descriptive: true };

export const scenarioSchema = z.strictObject({
  $schema: field(
    z.string().optional(),
    'JSON Schema',
    'Tells a text editor where to find the schema. It does not affect the results.',
    {
      ...descriptive,
      editor: 'hidden',
    },
  ),
  name: field(
    z.string().max(1000).default('Untitled'),
    'Name',
    'A label for the results. It does not affect them.',
    descriptive,
  ),
  description: field(
    z.string().max(100_000).optional(),
    'Description',
    'A note on what the scenario is for. It does not affect the results.',
    descriptive,
  ),
  start: field(
    z.string().max(100),
    'Start',
    'The date and time in ISO 8601, such as 2026-03-01T00:00:00Z. A time with no zone is taken as UTC.',
    {
      editor: 'time',
    },
  ),
  duration_s: field(
    positive.min(1e-3).max(MAX_DURATION, `is over the limit of 30 days (${MAX_DURATION} s)`),
    'Duration',
    'How long the plan or the simulation lasts.',
    { unit: 's' },
  ),
  tolerance_deg: field(
    positive.max(180).default(1),
    'Tolerance',
    'The pointing error under which the spacecraft counts as on target, for a goal that requires no error of its own.',
    { unit: '°', ...ofTheMotion },
  ),
  spacecraft: field(
    spacecraftSchema.extend({ sensors: sensorsSchema }),
    'Spacecraft',
    'Its inertia, actuators, sensors, instrument axes, surfaces and power.',
  ),
  orbit: field(orbitSchema, 'Orbit', 'Where the spacecraft is.'),
  environment: section(environmentSchema, 'Environment', 'The models of the surroundings.'),
  initial: initialSchema,
  goals: field(
    z
      .array(goalSchema)
      .max(MAX_GOALS, `has more than the limit of ${MAX_GOALS} goals; plan fewer days at a time`)
      .default([]),
    'Goals',
    'What the spacecraft should do, in order of time. Each goal holds until the next. Before the first, the spacecraft is free.',
    ofTheMotion,
  ),
  activities: field(
    activitiesSchema.optional(),
    'Activities',
    'What is wanted, without saying when. The schedule chooses which to do and when, and the goals then hold in between.',
    ofTheMotion,
  ),
  attitude_histories: field(
    z.record(z.string(), attitudeHistorySchema).default({}),
    'Attitude histories',
    'Imported attitudes by name, to compare with or to follow.',
    { editor: 'hidden', usedByName: true },
  ),
  planner: section(
    plannerSchema,
    'Planner',
    'The limits of a plan, and how it is found. SI units, angles in radians.',
    { usedBy: ['planner'] },
  ),
  simulation: section(simulationSchema, 'Simulation', 'The closed loop: controller, navigation and disturbances.', {
    usedBy: ['simulator'],
  }),
  pointing_budget: field(
    pointingBudgetSchema.optional(),
    'Pointing budget',
    'Gives APE, MPE, RPE and AKE for every goal. A flight with an estimator, and a goal that requires one of them, get these with the default settings.',
    { usedBy: ['verdict'] },
  ),
  true_values: trueValuesSchema,
  campaign: section(campaignSchema, 'Campaign', 'What a Monte Carlo campaign varies, and what it keeps.', {
    usedBy: ['campaign'],
  }),
});

export type Scenario = z.output<typeof scenarioSchema>;

/** A scenario as it is written, where defaults may be left out. */
export type ScenarioInput = z.input<typeof scenarioSchema>;

/** Describes a scenario as it is written, with each field's title, help, unit and default. */
export function scenarioJsonSchema(): JsonObject {
  return z.toJSONSchema(scenarioSchema, { io: 'input', unrepresentable: 'any' }) as JsonObject;
}
