import type { Problem } from '../input/InputError.ts';
import { isJsonObject, type JsonObject } from '../input/json.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';
import { matchSpelling } from './matchSpelling.ts';
import { readJson, type JsonFile } from './readJson.ts';
import { refuseAt } from './refuseAt.ts';

/** A scenario as it was read, not yet checked. */
export interface ScenarioFile {
  readonly document: JsonObject;
  /** Adds the line of the problem's field. */
  locate(problem: Problem): Problem;
}

export function scenarioIn({ value, lineOf }: JsonFile): ScenarioFile {
  const document = matchSpelling(scenarioSchema, value);
  if (!isJsonObject(document)) refuseAt(lineOf([]), 'a scenario is one group of fields in { }');
  return { document, locate: (problem) => (problem.path ? { line: lineOf(problem.path), ...problem } : problem) };
}

export function readScenarioText(text: string): ScenarioFile {
  return scenarioIn(readJson(text));
}
