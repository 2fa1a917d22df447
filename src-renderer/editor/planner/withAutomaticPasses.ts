import { isJsonObject, withValueAt, type Json, type JsonObject } from '../../../src-core/input/json.ts';
import { passSchema } from '../../../src-core/planner/settings/passSchema.ts';
import { automaticPasses } from '../../../src-core/run/automaticPasses.ts';
import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';

function withoutDefaults(settings: JsonObject, defaults: JsonObject): JsonObject {
  const entries = Object.entries(settings).flatMap(([key, value]): [string, Json | undefined][] => {
    const usual = defaults[key];
    if (!isJsonObject(value) || !isJsonObject(usual)) return value === usual ? [] : [[key, value]];
    const group = withoutDefaults(value, usual);
    return Object.keys(group).length > 0 ? [[key, group]] : [];
  });
  return Object.fromEntries(entries);
}

/** Writes the planner's own choice of passes into the scenario. Defaults stay out, so that what it chose stands out. */
export function withAutomaticPasses(document: JsonObject, scenario: Scenario): JsonObject {
  const passes = automaticPasses(scenario).map((pass) => withoutDefaults(pass, passSchema.parse({})));
  return withValueAt(document, ['planner', 'passes'], passes);
}
