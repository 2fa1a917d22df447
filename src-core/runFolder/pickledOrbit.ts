import { InputError } from '../input/InputError.ts';
import { subtract, unit, vec3At } from '../math/vec3.ts';
import { KM } from '../orbit/constants.ts';
import { Instant } from '../time/Instant.ts';
import { DAY } from '../time/timeScales.ts';
import { float64Array } from './npy.ts';
import { PythonCall } from './readPickle.ts';
import type { OrbitArrays } from './RunFolder.ts';

const CENTURY = 36525 * DAY;
const J2000 = Instant.parse('2000-01-01T12:00:00', 'TT');

const READERS: Readonly<Record<string, [size: number, read: (view: DataView, at: number, little: boolean) => number]>> =
  {
    f8: [8, (view, at, little) => view.getFloat64(at, little)],
    f4: [4, (view, at, little) => view.getFloat32(at, little)],
    i8: [8, (view, at, little) => Number(view.getBigInt64(at, little))],
    i4: [4, (view, at, little) => view.getInt32(at, little)],
  };

/** The type and the bytes of a NumPy array or scalar, in each of the ways that NumPy pickles one. */
function rawOf({ name, args, state }: PythonCall): unknown[] {
  if (name === 'scalar') return [args[0], args[1]];
  if (name === '_frombuffer') return [args[1], args[0]];
  return name === '_reconstruct' && Array.isArray(state) ? [state[2], state[4]] : [];
}

/** Undefined unless the value is a Python or NumPy number, list or array with just so many numbers. */
function numbersOf(value: unknown, count: number): number[] | undefined {
  if (!(value instanceof PythonCall)) {
    const items = Array.isArray(value) ? value : [value];
    return items.length === count && items.every((item) => typeof item === 'number') ? items : undefined;
  }
  const [dtype, bytes] = rawOf(value);
  if (!(dtype instanceof PythonCall && bytes instanceof Uint8Array)) return undefined;
  const [code] = dtype.args;
  const [size, read] = typeof code === 'string' && Object.hasOwn(READERS, code) ? READERS[code] : [];
  if (!size || !read || bytes.length !== count * size) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = !(Array.isArray(dtype.state) && dtype.state[1] === '>');
  return Array.from({ length: count }, (_, i) => read(view, i * size, little));
}

/**
 * An orbit history from the list of states that Generalized ADCS pickled. Each is a dict with `J2000` in Julian centuries
 * of TT, `R`, `V` and the Sun's position `S` in kilometres, the field `B` in tesla, and the air's density `rho`.
 */
export function pickledOrbit(label: string, states: unknown): OrbitArrays {
  if (!Array.isArray(states) || states.length === 0) throw new InputError('it holds no list of states by that name');
  const column = (key: string, width: number): Float64Array | undefined => {
    const values = new Float64Array(width * states.length);
    for (const [row, state] of states.entries()) {
      const numbers = state instanceof Map ? numbersOf(state.get(key), width) : undefined;
      if (!numbers) return undefined;
      values.set(numbers, row * width);
    }
    return values;
  };
  const [centuries, position, velocity, sun] = [column('J2000', 1), column('R', 3), column('V', 3), column('S', 3)];
  if (!centuries || !position || !velocity) throw new InputError('a state lacks its time, position or velocity');
  if (!centuries.every((time) => Math.abs(time) < 2)) throw new InputError('a time is not in centuries from J2000');

  const toSun = sun && new Float64Array(sun.length);
  for (let at = 0; sun && at < sun.length; at += 3)
    toSun?.set(unit(subtract(vec3At(sun, at), vec3At(position, at))), at);
  const columns = {
    // A count of centuries holds no more digits than microseconds.
    t_s: centuries.map((time) => Math.round((time - centuries[0]) * CENTURY * 1e6) / 1e6),
    position_m: position.map((km) => km * KM),
    velocity_m_s: velocity.map((km) => km * KM),
    field_T: column('B', 3),
    sun: toSun,
    density_kg_m3: column('rho', 1),
  };
  const arrays = Object.entries(columns).flatMap(([name, values]) => {
    const shape = values?.length === states.length ? [states.length] : [states.length, 3];
    return values ? [[name, { label: name, ...float64Array(values, shape) }] as const] : [];
  });
  return { label, epoch: J2000.plus(centuries[0] * CENTURY).toIso(), arrays: Object.fromEntries(arrays) };
}
