import { getHeapStatistics } from 'node:v8';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { simulateScenario } from '../../../src-core/scenario/simulateScenario.ts';

// Run as a program, with a scenario as its argument, so that what the compiler has seen of other flights plays no part.

const { scenario } = parseScenario(JSON.parse(process.argv[2]));
const steps = scenario.duration_s / scenario.simulation.step_s;
const marks: { step: number; bytes: number }[] = [];
const report = ({ fraction }: { fraction: number }) =>
  marks.push({ step: fraction * steps, bytes: getHeapStatistics().used_heap_size });
simulateScenario(scenario, { now: () => 0, cancelled: () => false, report }, { signals: [] });

// The first half is the compiler's warm-up, and a stretch in which the heap shrank held a collection.
const growths = marks
  .map(({ step, bytes }, i) => (i === 0 ? NaN : (bytes - marks[i - 1].bytes) / (step - marks[i - 1].step)))
  .slice(marks.length / 2)
  .filter((growth) => growth >= 0)
  .sort((a, b) => a - b);
console.log(growths[growths.length >> 1]);
