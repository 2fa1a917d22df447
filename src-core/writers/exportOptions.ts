import { z } from 'zod';
import { InputError } from '../input/InputError.ts';
import { SHORTEST_TABLE_STEP, UPLINK_TOLERANCE_DEG } from './exportFormats.ts';

/** What an export can be told, besides its runs, format and path. */
export const EXPORT_OPTIONS = {
  /** A run folder is never replaced. */
  overwrite: z.boolean().default(false),
  /** Also replace the table of gains that is written beside a command table. */
  overwriteGains: z.boolean().default(false),
  /** For a run folder. */
  compress: z.boolean().default(true),
  aemVersion: z.literal([1, 2]).default(1),
  /** How far an uplink's attitude may be from the plan's. */
  toleranceDeg: z.number().min(UPLINK_TOLERANCE_DEG.least).max(UPLINK_TOLERANCE_DEG.most).optional(),
  /** The seconds between the rows of a command table. Left out, it has the run's own times. */
  stepSeconds: z.number().min(SHORTEST_TABLE_STEP).optional(),
};

export type ExportOptions = z.input<z.ZodObject<typeof EXPORT_OPTIONS>>;

/** The message of an export that was refused only because it would replace a table of gains. */
export function gainsInTheWay(error: unknown): string | undefined {
  return error instanceof InputError
    ? error.problems.find(({ path }) => path?.[0] === 'overwriteGains')?.message
    : undefined;
}
