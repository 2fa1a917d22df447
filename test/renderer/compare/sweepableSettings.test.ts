import { describe, expect, it } from 'vitest';
import { valueAt, withValueAt } from '../../../src-core/input/json.ts';
import { checkScenario, parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { scenarioJsonSchema } from '../../../src-core/scenario/scenarioSchema.ts';
import { readyForSweep, sweepableSettings } from '../../../src-renderer/compare/sweepableSettings.ts';
import { scenarioCase } from '../../core/presentation/runs.ts';

const root = scenarioJsonSchema();
const document = scenarioCase('plan/sun-keep-out', { 'planner.passes': [{}] });
const { scenario } = parseScenario(document);

describe('sweepableSettings', () => {
  it('offers the numbers that bear on the run, as the editors show them', () => {
    const settings = new Map(sweepableSettings(root, scenario, 'plan').map((setting) => [setting.text, setting]));
    expect(settings.get('planner.constraints.wmax')).toMatchObject({ unit: '°/s', value: expect.closeTo(3, 9) });
    expect(settings.get('planner.starts')).toMatchObject({ whole: true, value: undefined });
    expect(settings.get('spacecraft.inertia_kg_m2[1][1]')?.titles.at(-1)).toBe('Inertia yy');
    const left = ['simulation.step_s', 'spacecraft.mass_kg', 'planner.passes[0].cost.ang_cost_func_type'];
    expect(left.filter((path) => settings.has(path))).toEqual([]);
  });

  it('can write every one of them into a scenario that leaves it to its default', () => {
    const settings = sweepableSettings(root, scenario, 'simulation');
    expect(settings.length).toBeGreaterThan(100);
    // A setting that is not set has no value that is sure to suit.
    for (const { path, text } of settings.filter(({ value }) => value !== undefined)) {
      const swept = withValueAt(readyForSweep(document, scenario, path), path, valueAt(scenario, path));
      expect(checkScenario(swept).errors, text).toEqual([]);
    }
  });
});
