import { z } from 'zod';
import { nonNegative } from '../input/fields.ts';
import { InputError } from '../input/InputError.ts';
import { parseFields } from '../input/parseFields.ts';
import { Random } from '../math/Random.ts';
import { GaussMarkov } from './GaussMarkov.ts';

const square = z.array(z.array(z.number())).min(1);

const settingsSchema = z.strictObject({
  /** S, by rows: 1σ of what each step adds. */
  noise: square,
  /** A, by rows; the identity if left out. */
  transition: square.optional(),
  /** Each component is reflected back inside ± its bound. Null is none. */
  bounds: z.array(nonNegative.nullable()).optional(),
  initial: z.array(z.number()).optional(),
  seed: z.int().default(0),
});

/** The bounded process x ← A x + S n, with n standard normal. `step()` advances it, and `state` holds x. */
export function gaussMarkovProcess(settings: z.input<typeof settingsSchema>): GaussMarkov {
  const { seed, ...parts } = parseFields(settingsSchema, settings);
  const { noise, transition, bounds, initial } = parts;
  for (const [name, part] of Object.entries(parts)) {
    if (!part || [part, ...part.filter(Array.isArray)].every(({ length }) => length === noise.length)) continue;
    throw new InputError({
      path: [name],
      message: `must be of size ${noise.length} each way, the number of rows in noise`,
    });
  }
  const process = new GaussMarkov(noise.length, new Random(seed, 'Gauss–Markov'));
  process.setNoise(noise);
  if (transition) process.setTransition(transition);
  if (bounds) process.bounds.set(bounds.map((bound) => bound ?? Infinity));
  if (initial) process.state.set(initial);
  return process;
}
