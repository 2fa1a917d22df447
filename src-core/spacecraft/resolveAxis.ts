import { InputError, type FieldPath } from '../input/InputError.ts';
import { nearestName } from '../input/parseFields.ts';
import { unit, type Vec3 } from '../math/vec3.ts';
import type { Spacecraft } from './Spacecraft.ts';

/** The unit vector of a body axis that is given by name or as a vector; `path` is where it was given. */
export function resolveAxis(spacecraft: Pick<Spacecraft, 'axes'>, axis: string | Vec3, path: FieldPath): Vec3 {
  if (typeof axis !== 'string') return unit(axis);
  const known = spacecraft.axes.get(axis);
  if (known) return known;
  const names = [...spacecraft.axes.keys()];
  const nearest = nearestName(axis, names);
  const choices = names.length > 0 ? `use one of ${names.join(', ')}` : 'name it under spacecraft.axes';
  const cure = nearest ? `did you mean "${nearest}"?` : `${choices}, or give a vector such as [0, 0, 1]`;
  throw new InputError({ path, message: `the spacecraft has no axis named "${axis}"; ${cure}` });
}
