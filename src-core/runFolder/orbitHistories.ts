import type { EnvironmentSettings } from '../environment/environmentSchema.ts';
import { OrbitHistory } from '../environment/OrbitHistory.ts';
import { InputError } from '../input/InputError.ts';
import { Instant } from '../time/Instant.ts';
import { TimeSpan } from '../time/TimeSpan.ts';
import { doublesOf } from './historyItems.ts';
import type { FolderContents, OrbitArrays } from './RunFolder.ts';

/** The orbit history with that label, or with no label the only one. All of them are in `orbitHistories`. */
export function findOrbitHistory({ orbitHistories }: FolderContents, label?: string): OrbitArrays {
  const found = orbitHistories.filter((history) => label === undefined || history.label === label);
  if (found.length === 1) return found[0];
  if (orbitHistories.length === 0) throw new InputError('The folder holds no orbit history.');
  const labels = orbitHistories.map((history) => `"${history.label}"`).join(', ');
  const fault = found.length === 0 ? `no orbit history "${label}"` : 'several orbit histories';
  throw new InputError(`The folder holds ${fault}. Give one of these labels: ${labels}.`);
}

/** An orbit that interpolates the stored states. Its field, Sun and air are computed anew. */
export function toOrbit({ label, epoch, arrays }: OrbitArrays, environment?: EnvironmentSettings): OrbitHistory {
  const columns = ['t_s', 'position_m', 'velocity_m_s'].map((name) => doublesOf(arrays[name], name));
  if (!columns.every((values) => values.every(Number.isFinite))) {
    throw new InputError(`The orbit history "${label}" holds a value that is not a finite number.`);
  }
  const [t, position, velocity] = columns;
  const start = Instant.parse(epoch);
  return OrbitHistory.fromStates(
    TimeSpan.of(Array.from(t, (seconds) => start.plus(seconds))),
    position,
    velocity,
    environment,
  );
}

/** Every orbit history of the folder as an orbit, by its label. */
export function orbitsByLabel(
  { orbitHistories }: FolderContents,
  environment?: EnvironmentSettings,
): Map<string, OrbitHistory> {
  return new Map(orbitHistories.map((history) => [history.label, toOrbit(history, environment)]));
}
