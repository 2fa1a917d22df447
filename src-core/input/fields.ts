import { z } from 'zod';
import type { Json } from './json.ts';

/** The parts of the product that read a scenario. */
export type Consumer = 'planner' | 'simulator' | 'estimator' | 'campaign' | 'verdict';

/** What the editors, the JSON Schema and the reference page say about a field. */
export interface FieldNotes {
  /** The unit in the file, as a reader would write it: `N·m`, `°/s`, `rad`. Editors show radians as degrees. */
  readonly unit?: string;
  /** Values span orders of magnitude, so editors step it by decades. */
  readonly decades?: boolean;
  /** Asks for a purpose-made editor. */
  readonly editor?: 'vector' | 'matrix' | 'attitude' | 'bodyAxis' | 'time' | 'lines' | 'hidden';
  /** It changes no result. */
  readonly descriptive?: boolean;
  /** Who reads it, where not all do. It holds for the fields inside too, unless they say otherwise. */
  readonly usedBy?: readonly Consumer[];
  /** A record whose entries act only where a goal names them. */
  readonly usedByName?: boolean;
  /** Plain labels for the values of a choice. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What an optional field means when it is left out, in a word or two. Its empty box shows this. */
  readonly ifLeftOut?: string;
  /** Fields that the help refers to, by their paths from this field's own group or from the scenario's root. */
  readonly seeAlso?: readonly string[];
  /** The value that a required field starts with when its group is added in an editor. */
  readonly typical?: Json;
}

/** Labels a schema. Apply it last, after `.default()` or `.optional()`. */
export function field<T extends z.ZodType>(schema: T, title: string, description: string, notes: FieldNotes = {}): T {
  return schema.meta({ title, description, ...notes });
}

/** A group of settings that may be left out as a whole. */
export function section<T extends z.ZodObject>(
  schema: T,
  title: string,
  description: string,
  notes: FieldNotes = {},
): z.ZodPrefault<T> {
  return field(schema.prefault({} as never), title, description, notes);
}

export const positive = z.number().positive();
export const nonNegative = z.number().nonnegative();
export const share = z.number().min(0).max(1);

export const vector = z.tuple([z.number(), z.number(), z.number()]).meta({ editor: 'vector' });
export const matrix = z.tuple([vector, vector, vector]).meta({ editor: 'matrix' });

/** A vector that is normalised on use. */
export const direction = vector
  .refine((v) => Math.hypot(...v) > 1e-12, 'is zero, so it points nowhere; give a direction such as [0, 0, 1]')
  .meta({ editor: 'vector' });

export const bodyAxis = z.union([z.string(), direction]).meta({ editor: 'bodyAxis' });
