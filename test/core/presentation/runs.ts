import { readFileSync } from 'node:fs';
import { parsePath, withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import type { PlanRun, SimulationRun } from '../../../src-core/run/Run.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';

const host = { now: () => 0, cancelled: () => false };
const heading = { id: 1, scenarioId: 1, name: 'Run', note: '', createdAt: '', productVersion: '', computeMs: 1 };

export function changed(document: JsonObject, changes: Record<string, unknown>): JsonObject {
  return Object.entries(changes).reduce(
    (result, [path, value]) => withValueAt(result, parsePath(path), value),
    document,
  );
}

export function scenarioCase(name: string, changes: Record<string, unknown> = {}): JsonObject {
  const file = new URL(`../../fixtures/cases/${name}.json`, import.meta.url);
  return changed(JSON.parse(readFileSync(file, 'utf8')), changes);
}

export function planRun(scenario: JsonObject, options: { shortest?: boolean } = {}): PlanRun {
  const result = planScenario(parseScenario(scenario).scenario, host, options);
  return { ...heading, kind: 'plan', scenario, result, summary: result.summary };
}

export function simulationRun(scenario: JsonObject): SimulationRun {
  const result = simulateScenario(parseScenario(scenario).scenario, host);
  return { ...heading, kind: 'simulation', scenario, result, summary: result.summary };
}
