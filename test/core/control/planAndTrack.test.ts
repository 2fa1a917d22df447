import { describe, expect, it } from 'vitest';
import { DEGREE } from '../../../src-core/math/units.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';
import type { Flight } from '../../../src-core/simulation/Flight.ts';
import { campaignOf, flyRuns } from '../campaign/campaignOf.ts';
import { columnOf, cubesat, fly, INERTIA, messagesOf, readCase, rowOf, wheel, WHEELS } from '../simulation/flying.ts';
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

  // The benchmark flies hundreds of each.
  it.each(FLOWN_SETS)('holds up against an unplanned gravity gradient: $name', ({ scenario }) => {
    const results = flyRuns(campaignOf({ ...scenario.campaign, runs: 5 }, scenario));
    const errors = results.map(({ figures: [error] }) => error / DEGREE);
    expect(errors.filter((error) => error < 1).length).toBeGreaterThanOrEqual(4);
  });
});

describe('a cone', () => {
  const warningsOf = (simulation: object) =>
    messagesOf(fly({ ...readCase('plan/sun-keep-out'), simulation }, { signals: [] }).warnings);

  it('that a flight keeps gets no warning', () => {
    expect(warningsOf({ controller: plan })).toBe('');
  });

  it('that a flight breaks is reported, whatever is recorded', () => {
    expect(warningsOf({ controller: { type: 'mrp_feedback' } })).toMatch(/breaks the keep-out cone .* only the plan/);
    const pushed = [1, -1].map((sign) => ({ constant_torque_N_m: [0, sign * 5e-4, sign * 5e-4] }));
    const warnings = pushed.map((disturbances) => warningsOf({ controller: plan, disturbances }));
    expect(warnings.join()).toMatch(/breaks the keep-out cone .* to spare/);
  });
});
