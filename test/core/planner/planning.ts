import { readFileSync } from 'node:fs';
import { planScenario } from '../../../src-core/run/planScenario.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';

export const DEGREE = Math.PI / 180;
export const XYZ = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Its clock stands still, so no test depends on the machine's speed. */
export const patientHost = { now: () => 0, cancelled: () => false };

export const caseFolder = new URL('../../fixtures/cases/', import.meta.url);
export const loadCase = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, caseFolder), 'utf8'));

export const planOf = (document, options = {}, host = patientHost) =>
  planScenario(parseScenario(document).scenario, host, options);

export const withPlanner = (document, planner) => ({ ...document, planner: { ...document.planner, ...planner } });

export const peak = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The first 30 scenarios of a random set, for which IPOPT's figures are on file. */
export const loadSet = (name) =>
  readFileSync(new URL(`sets/${name}.jsonl`, caseFolder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
