import type { FieldPath } from '../../src-core/input/InputError.ts';
import type { PlanRunInfo, SimulationRunInfo } from '../../src-core/run/Run.ts';
import { schemaAt } from '../../src-core/scenario/FieldSchema.ts';
import { SCENARIO_SCHEMA } from '../stores/scenarioSchema.ts';

export interface AdvicePart {
  readonly text: string;
  /** The setting of which the text is the label. */
  readonly path?: FieldPath;
}

/** A name from the file, such as `time_limit_s` or `ilqr.max_iters`. */
const SETTING_NAME = /\b((?:[a-z]+\.)?[a-z]+(?:_[a-zA-Z]+)+)\b/;

/** What to do about a plan that missed, or why a simulation diverged. */
export function adviceOf(run: PlanRunInfo | SimulationRunInfo): readonly string[] {
  if (run.kind === 'plan') return run.summary.advice;
  const { failure } = run.summary;
  return failure && failure.kind !== 'cancelled' ? [`${failure.reason.replace(/^./, (c) => c.toUpperCase())}.`] : [];
}

/** Advice names settings as the file does. Here they get the editors' labels; those of a pass lead to the one given. */
export function adviceParts(sentence: string, pass: number): AdvicePart[] {
  const inPass = ['planner', 'passes', pass];
  const groups = [
    ['planner'],
    ['planner', 'constraints'],
    inPass,
    [...inPass, 'cost'],
    [...inPass, 'auglag'],
    ['simulation'],
  ];
  return sentence.split(SETTING_NAME).map((text, index) => {
    const paths = index % 2 === 0 ? [] : groups.map((group) => [...group, ...text.split('.')]);
    const found = paths.map((path) => ({ path, text: schemaAt(SCENARIO_SCHEMA, {}, path)?.title ?? '' }));
    return found.find(({ text: title }) => title !== '') ?? { text };
  });
}
