import type { Highs } from 'highs';
import type { Scenario } from '../../src-core/scenario/scenarioSchema.ts';

let loading: Promise<Highs> | undefined;

/** HiGHS, if the scenario's controller asks for it. Its WebAssembly is read and compiled once per thread. */
export async function highsFor({ simulation: { controller } }: Scenario): Promise<Highs | undefined> {
  if (controller.type !== 'lp' || controller.solver !== 'highs') return undefined;
  return (loading ??= import('highs').then(({ default: load }) => load()));
}
