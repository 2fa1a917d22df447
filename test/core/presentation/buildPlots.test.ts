import { describe, expect, it } from 'vitest';
import { plotAlone, plotsOverlaid } from '../../../src-core/presentation/plot/buildPlots.ts';
import { convergencePlots } from '../../../src-core/presentation/plot/convergencePlots.ts';
import { isUsual, PLOT_KINDS, plotKindsOf } from '../../../src-core/presentation/plot/plotKinds.ts';
import { traceOfRun } from '../../../src-core/presentation/plot/runTraces.ts';
import type { Trace } from '../../../src-core/presentation/plot/Trace.ts';
import { SIGNAL_IDS } from '../../../src-core/history/signals.ts';
import { readingsOf, rootMeanSquareOf } from '../../../src-core/presentation/plot/derivedSignals.ts';
import { CONSTRAINT_KINDS } from '../../../src-core/requirements/limits/buildLimits.ts';
import { DEGREE } from '../../../src-core/math/units.ts';
import { aboutZ, historyOf, spin } from '../history/histories.ts';
import { changed, planRun, scenarioCase, simulationRun } from './runs.ts';

const colours = {
  text: 'text',
  muted: 'muted',
  series: (i: number) => `series ${i}`,
  stage: (i: number) => `stage ${i}`,
};
const kind = (id: string) => PLOT_KINDS.find((one) => one.id === id)!;
const alone = (id: string, trace: Trace) => plotAlone(kind(id), trace, colours);
const offered = (trace: Trace) => plotKindsOf([trace]).map(({ id }) => id);

const run = planRun(scenarioCase('plan/sun-keep-out', { 'spacecraft.wheels[2].max_torque_N_m': 0.004 }));
const trace = traceOfRun(run, 'blue');

describe('the plots of a run', () => {
  it('have ids of their own, and cover every signal and every kind of limit', () => {
    const ids = PLOT_KINDS.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(expect.arrayContaining(SIGNAL_IDS));
    expect(PLOT_KINDS.filter(({ group }) => group === 'Limits')).toHaveLength(CONSTRAINT_KINDS.length);
  });

  it('draw the band that a goal requires, and show the plots that have one', () => {
    const require = { error_deg: 0.1, rate_error_deg_s: 0.01, after_s: 150 };
    const required = traceOfRun({ ...run, scenario: changed(run.scenario, { 'goals[0].require': require }) }, '');
    expect(alone('error', required).bands).toEqual([{ from: 150, until: 180, value: 0.1 * DEGREE }]);
    expect(alone('rateErrorSize', required).bands).toMatchObject([{ value: 0.01 * DEGREE }]);
    expect([trace, required].map((each) => isUsual(kind('rateErrorSize'), 'alone', [each]))).toEqual([false, true]);
  });

  it('start with the group that holds a run’s answer', () => {
    const { group } = kind('wheelMomentum');
    expect([trace, { ...trace, leadingGroup: group }].map((each) => plotKindsOf([each])[0].group)).toEqual([
      'Pointing',
      group,
    ]);
  });

  it('give the margin to the rate limit', () => {
    const { values } = alone('rate margin', trace).curves[0].samples;
    expect(Math.min(...values)).toBeCloseTo(3 * DEGREE - run.summary.peakRate, 9);
  });

  it('join a slow sensor’s readings, but not across a gap', () => {
    const t = Float64Array.from({ length: 14 }, (_, i) => i);
    const values = t.map((time) => ([0, 2, 4, 10, 12].includes(time) ? time : NaN));
    expect([...readingsOf({ t, values }).values]).toEqual([0, 2, 4, NaN, 10, 12]);
  });

  it('sum up noisy readings by their root mean square', () => {
    const t = Float64Array.from({ length: 241 }, (_, i) => i);
    const { values } = rootMeanSquareOf({
      t,
      values: t.map((time) => (time < 120 ? [1, NaN, 7, NaN][time % 4] : NaN)),
    });
    expect([values[0], values[29], values[30]]).toEqual([5, 5, NaN]);
  });

  it('share a limit between like actuators, and name those that differ', () => {
    const limits = (id: string) =>
      alone(id, trace).limits.map(({ label, value }) => [label, Number(value.toPrecision(9))]);
    expect(limits('rodCommand')).toEqual([
      ['Limit', 0.6],
      ['Plan’s limit', 0.45],
    ]);
    expect(limits('wheelCommand').slice(0, 2)).toEqual([
      ['Limit, wheel 1, wheel 2:', 0.002],
      ['Limit, wheel 3:', 0.004],
    ]);
    expect(alone('wheelMomentum', trace).unit).toEqual({ unit: 'mN·m·s', size: 1e-3 });
  });

  it('give the clearance of a cone', () => {
    // At the March equinox the Sun is along +x, and the slew starts and ends 60° from it, outside a cone of 30°.
    const { values } = alone('cones', trace).curves[0].samples;
    expect(values[0] / DEGREE).toBeCloseTo(30, 0);
    expect(Math.min(...values) / DEGREE).toBeGreaterThan(-0.3);
    expect(Math.min(...values) / DEGREE).toBeLessThan(10);
  });

  it('show that a feedback law, which knows of no cone, breaks it', () => {
    const flown = traceOfRun(simulationRun({ ...run.scenario, simulation: { controller: { type: 'lp' } } }), '');
    expect(Math.min(...alone('cones', flown).curves[0].samples.values) / DEGREE).toBeLessThan(-20);
    expect(alone('rate', flown).limits).toMatchObject([{ value: expect.closeTo(3 * DEGREE, 6) }]);
  });

  it('mark each change of goal, and offer no error for a run without one', () => {
    const flown = (name: string) =>
      traceOfRun(simulationRun(scenarioCase(name, { 'simulation.controller': { type: 'none' } })), '');
    expect(alone('error', flown('plan/sun-then-nadir')).markers.map(({ at }) => at)).toEqual([0, 300, 500]);
    expect(offered(flown('plan/detumble'))).not.toContain('error');
  });

  it('set flown beside planned, and applied beside requested', () => {
    const tracked = traceOfRun(simulationRun(run.scenario), 'blue');
    const { curves } = alone('wheelMomentum', tracked);
    expect(curves.slice(2, 4).map(({ label }) => label)).toEqual(['wheel 3', 'wheel 1 planned']);
    expect(curves[3].samples.values).toBe(tracked.planned!.signals.wheelMomentum);

    const driven = traceOfRun(simulationRun(scenarioCase('simulate/wheels-voltage')), 'blue');
    expect(offered(driven)).toEqual(expect.arrayContaining(['wheelSpeed', 'wheelVoltage', 'errorMrp', 'rateError']));
    expect(alone('appliedTorque', driven).curves[3].samples.values).toBe(driven.history.signals.requestedTorque);
  });

  it('overlay traces a component at a time, with that component’s limit', () => {
    const plots = plotsOverlaid(kind('wheelCommand'), [trace, { ...trace, colour: 'red' }]);
    expect(plots.map(({ title }) => title)).toEqual([1, 2, 3].map((i) => `Wheel torque · wheel ${i}`));
    expect(plots[2].curves.map(({ colour }) => colour)).toEqual(['blue', 'red']);
    expect(plots[2].limits[0]).toMatchObject({ label: 'Limit', value: 0.004 });
  });

  it('measure the angle between attitudes sampled at different times', () => {
    const steady = (times: number[], rate: number): Trace => {
      return { label: '', colour: '', history: historyOf(times, (time) => aboutZ(rate * time)) };
    };
    const [plot] = plotsOverlaid(kind('angleFromFirst'), [steady([0, 10], 0.1), steady([2, 10, 11], 0.15)]);
    expect([...plot.curves[0].samples.values]).toEqual([expect.closeTo(0.1, 9), expect.closeTo(0.5, 9), NaN]);
  });

  it('find no angle between a motion and the same one sampled more finely', () => {
    const speedingUp = (times: number[]): Trace => {
      return {
        label: '',
        colour: '',
        history: spin(
          times,
          (t) => 0.01 * t * t,
          (t) => 0.02 * t,
        ),
      };
    };
    const [plot] = plotsOverlaid(kind('angleFromFirst'), [speedingUp([0, 10]), speedingUp([0, 3, 5, 10])]);
    expect(Math.max(...plot.curves[0].samples.values)).toBeLessThan(1e-12);
  });
});

describe('convergencePlots', () => {
  const step = { ...run.result.iterations[0], violations: { rate: 0.5 } };
  const steps = [
    [1, 0, 9],
    [1, 1, 8],
    [2, 0, 70],
  ].map(([stage, outer, cost]) => ({ ...step, stage, outer, cost }));
  const [cost, violation, terms, stepSize] = convergencePlots(steps, colours, 0.002);

  it('marks passes and outer iterations, and breaks the line between passes', () => {
    expect(cost.markers).toEqual([{ at: 0.5, label: 'Pass 1' }, { at: 1.5 }, { at: 2.5, label: 'Pass 2' }]);
    expect(cost.curves.map(({ samples }) => [...samples.values])).toEqual([
      [9, 8, NaN, NaN],
      [NaN, NaN, NaN, 70],
    ]);
    expect([...terms.curves[0].samples.values].map(Number.isNaN)).toEqual([false, false, true, false]);
  });

  it('shows only the constraints that the problem has, and each pass in its colour', () => {
    expect(violation.curves.map(({ label }) => label)).toEqual(['rate']);
    expect(stepSize.curves.map(({ colour }) => colour)).toEqual(['stage 1', 'stage 2']);
  });
});
