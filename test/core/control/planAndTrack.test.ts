import { describe, expect, it } from 'vitest';
import { formatRate } from '../../../src-core/math/formatQuantity.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import type { TrackingGains } from '../../../src-core/planner/Plan.ts';
import { planManoeuvre } from '../../../src-core/planner/planManoeuvre.ts';
import { flightVerdict } from '../../../src-core/run/verdictOf.ts';
import { buildMission } from '../../../src-core/scenario/buildMission.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import type { Flight } from '../../../src-core/simulation/Flight.ts';
import { campaignOf, flyRuns } from '../campaign/campaignOf.ts';
import {
  columnOf,
  cubesat,
  fly,
  INERTIA,
  largestGap,
  messagesOf,
  patientHost,
  readCase,
  rowOf,
  wheel,
  WHEELS,
} from '../simulation/flying.ts';
import { FLOWN_SETS } from './flownSets.ts';

const plan = { type: 'plan' };
const stray = ({ history }: Flight) => Math.max(...history.signals.trackingError!) / DEGREE;
const finalError = ({ summary }: Flight) => summary.finalError! / DEGREE;

describe('plan-and-track', () => {
  // A held command cannot follow a plan that switches within the step.
  it.each([
    [0.1, 0.03],
    [0.7, 0.3],
    [4, 10],
  ])('at a step of %f s stays within %f° of its plan, and arrives', (step_s, degrees) => {
    const flight = fly(cubesat({ simulation: { controller: plan, step_s } }));
    expect(stray(flight)).toBeLessThan(degrees);
    expect(finalError(flight)).toBeLessThan(0.01);
    expect(flight.planned!.t.at(-1)).toBe(200);
  });

  it.each([1, 5])('loses nothing but time to a delay of %i steps, through replans too', (command_delay_steps) => {
    const controller = { ...plan, replan_every_s: 2 };
    const document = cubesat({ duration_s: 30, initial: { rate_deg_s: [1, -1, 2] } });
    const flight = fly({ ...document, simulation: { controller, step_s: 0.5, command_delay_steps } });
    expect(stray(flight)).toBeLessThan(0.2);
    expect(finalError(flight)).toBeLessThan(0.05);
    expect(flight.planned!.t[0]).toBe(command_delay_steps / 2);
  });

  it('arrives though the inertia is 15 % off, the commands late and the sensors noisy', () => {
    const true_values = Object.fromEntries(
      INERTIA.map((row, i) => [`spacecraft.inertia_kg_m2[${i}][${i}]`, 0.85 * row[i]]),
    );
    const navigation = { attitude: { noise_deg: 0.01 }, rate: { noise_deg_s: 0.003 } };
    const flight = fly(cubesat({ true_values, simulation: { controller: plan, command_delay_steps: 3, navigation } }));
    expect(stray(flight)).toBeGreaterThan(1);
    expect(finalError(flight)).toBeLessThan(0.1);
  });

  it('plans from the navigation state, not the truth', () => {
    const navigation = { attitude: { noise_deg: 1 } };
    const { planned, history } = fly(cubesat({ simulation: { controller: plan, navigation } }));
    expect(rowOf(planned!, 'attitude', 0)).toEqual(rowOf(history, 'estimatedAttitude', 0));
    expect(rowOf(planned!, 'attitude', 0)).not.toEqual(rowOf(history, 'attitude', 0));
  });

  it('starts each later plan where the flight is, and joins them into one history', () => {
    const disturbances = { constant_torque_N_m: [2e-5, 0, 0] };
    const flight = fly(cubesat({ simulation: { controller: { ...plan, replan_every_s: 50 }, disturbances } }));
    const { t } = flight.planned!;
    expect(t.every((time, i) => i === 0 || time > t[i - 1])).toBe(true);
    for (const time of [50, 100, 150]) {
      expect(rowOf(flight.planned!, 'rate', t.indexOf(time))).toEqual(rowOf(flight.history, 'rate', time));
    }
  });

  it('does without a wheel from the time that it fails', () => {
    const wheels = [{ ...WHEELS[0], fails_at_s: 5 }, WHEELS[1], WHEELS[2], wheel([1, 1, 1])];
    const simulation = { controller: { ...plan, replan_every_s: 60 } };
    const flight = fly(cubesat({ spacecraft: { wheels }, simulation }));
    expect(columnOf(flight.history, 'wheelCommand').slice(5).some(Boolean)).toBe(false);
    expect(finalError(flight)).toBeLessThan(0.01);
  });

  it('flies no step of a plan that a cancel has cut short', () => {
    const { scenario } = parseScenario(cubesat({ simulation: { controller: plan } }));
    const { summary } = simulateScenario(scenario, { now: () => 0, cancelled: () => true });
    expect(summary.failure).toMatchObject({ kind: 'cancelled', time: 0 });
  });

  it('says when the plan itself misses, and refuses a delay that outlasts the run', () => {
    expect(messagesOf(fly(cubesat({ duration_s: 5 })).warnings)).toMatch(/the plan itself ends/);
    const { errors } = checkScenario(cubesat({ simulation: { command_delay_steps: 200 } }));
    expect(messagesOf(errors)).toMatch(/no planned command could act/);
  });

  it('says what to try when the plan arrives and the flight does not', () => {
    const simulation = { disturbances: { constant_torque_N_m: [5e-4, 0, 0] } };
    expect(messagesOf(fly(cubesat({ simulation })).warnings)).toMatch(/could not keep to it; replan/);
  });

  // The benchmark flies hundreds of each.
  it.each(FLOWN_SETS)('holds up against an unplanned gravity gradient: $name', ({ scenario }) => {
    const results = flyRuns(campaignOf({ ...scenario.campaign, runs: 5 }, scenario));
    const errors = results.map(({ figures: [error] }) => error / DEGREE);
    expect(errors.filter((error) => error < 1).length).toBeGreaterThanOrEqual(4);
  });
});

describe('the tracking gains', () => {
  const gainsWith = (tvlqr: object) => {
    const { scenario } = parseScenario(cubesat({ planner: { tvlqr } }));
    return planManoeuvre(buildMission(scenario), scenario.planner, patientHost).gains;
  };
  const usual = gainsWith({});
  const [commands, states] = [6, 9];

  it('come at every dt_tvlqr, and none is zero, the last one either', () => {
    const { t, values } = gainsWith({ dt_tvlqr: 0.5 });
    expect([...t]).toEqual(Array.from({ length: 401 }, (_, k) => k / 2));
    for (let k = 0; k < t.length; k++) {
      expect(values.subarray(k * commands * states, (k + 1) * commands * states).some(Boolean)).toBe(true);
    }
  });

  it('come nearer to those of a single chunk as the overlap grows', () => {
    const whole = gainsWith({ tvlqr_len: 200 });
    const gapOf = ({ values }: TrackingGains) => largestGap(values, whole.values);
    const [abutting, overlapping] = [0, 60].map((tvlqr_overlap) => gapOf(gainsWith({ tvlqr_overlap })));
    expect(abutting).toBeGreaterThan(gapOf(usual));
    expect(gapOf(usual)).toBeGreaterThan(overlapping);
  });
});

describe("the planner's limits", () => {
  const flightOf = (simulation: object) => fly({ ...readCase('plan/sun-keep-out'), simulation }, { signals: [] });

  it('are kept by a flight that meets no surprise', () => {
    const { summary, warnings } = flightOf({ controller: plan });
    expect(warnings).toEqual([]);
    expect(flightVerdict(summary).tone).toBe('good');
  });

  it('spoil the verdict of any flight that breaks a cone, whatever is recorded', () => {
    const { summary, warnings } = flightOf({ controller: { type: 'mrp_feedback' } });
    expect(messagesOf(warnings)).toMatch(/breaks the keep-out cone .* only the plan/);
    expect(summary.onTarget).toBe(true);
    expect(flightVerdict(summary)).toMatchObject({ tone: 'bad', text: expect.stringMatching(/breaks the/) });
  });

  it('include the rate, for a flight that follows a plan', () => {
    const document = cubesat({
      planner: { constraints: { wmax: 2 * DEGREE } },
      true_values: Object.fromEntries(INERTIA.map((row, i) => [`spacecraft.inertia_kg_m2[${i}][${i}]`, 0.7 * row[i]])),
    });
    const { summary, warnings } = fly(document);
    expect(summary.breach).toMatchObject({ label: 'rate limit', excess: formatRate(summary.peakRate - 2 * DEGREE) });
    expect(messagesOf(warnings)).toMatch(/to spare/);
  });

  it('include the rate under a feedback law only if the user has set one', () => {
    const simulation = { controller: { type: 'mrp_feedback' } };
    expect(fly(cubesat({ simulation, planner: { constraints: { wmax: 2 * DEGREE } } })).summary.breach?.label).toBe(
      'rate limit',
    );
    expect(fly(cubesat({ simulation })).summary.assessment!.limits.map(({ kind }) => kind)).not.toContain('rate');
  });
});
