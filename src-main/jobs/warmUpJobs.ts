import { listExamples } from '../examples.ts';
import type { Job } from './Job.ts';

/** Between them they use rods, wheels, both kinds of goal and a cone. V8 optimises a function only after some use. */
const EXAMPLES = ['one-wheel-slew', 'sun-keep-out', 'half-turn', 'rods-only-slew'];

/** About a second of work that leaves a thread's planner and simulator compiled. */
export function warmUpJobs(): Job[] {
  const examples = listExamples();
  const documents = examples.filter(({ id }) => EXAMPLES.includes(id)).map(({ document }) => document);
  const plans = documents.map((document): Job => ({ kind: 'plan', document }));
  return [...plans, ...plans, { kind: 'simulation', document: documents[0] }];
}
