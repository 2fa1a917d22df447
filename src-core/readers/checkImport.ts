import { checkOrbit } from '../environment/buildOrbit.ts';
import { AttitudeHistory } from '../guidance/AttitudeHistory.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import { orbitSchema } from '../orbit/orbitSchema.ts';
import { scenarioSchema } from '../scenario/scenarioSchema.ts';
import { applyImport, startOf, type ImportChoice } from './applyImport.ts';

/** How the data fits the scenario's time, whatever else may be wrong with the scenario. */
export function checkImport(document: JsonObject, choice: ImportChoice): { errors: Problem[]; warnings: Problem[] } {
  const errors: Problem[] = [];
  const warnings = [...(choice.orbit?.warnings ?? []), ...(choice.attitude?.warnings ?? [])];
  const edited = applyImport(document, choice);
  const start = startOf(edited);
  const duration = scenarioSchema.shape.duration_s.safeParse(edited.duration_s).data;
  if (!start || duration === undefined) return { errors, warnings };

  const gap = choice.attitude && new AttitudeHistory(choice.attitude.history, start).segments.describeGap(0, duration);
  if (gap) (choice.follow ? errors : warnings).push({ message: `the attitude history ${gap}` });

  // Moving the start can also put it out of reach of the orbit that the scenario already has.
  const orbit = choice.orbit?.orbit ?? (choice.moveStart ? orbitSchema.safeParse(edited.orbit).data : undefined);
  try {
    if (orbit) warnings.push(...checkOrbit(orbit, start, duration));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    (choice.orbit ? errors : warnings).push(...error.problems);
  }
  return { errors, warnings };
}
