// Reads a scenario from the standard input, and prints the CPU seconds of the process's first plan.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { planScenario } from '../../src-core/run/planScenario.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { patientHost } from '../core/planner/planning.ts';
import { cpuSeconds } from './cpuSeconds.ts';

const { scenario } = parseScenario(JSON.parse(readFileSync(0, 'utf8')));
// Loading TypeScript leaves the compiler's threads with work that a built command does not have.
await setTimeout(500);
console.log(cpuSeconds(() => planScenario(scenario, patientHost)));
