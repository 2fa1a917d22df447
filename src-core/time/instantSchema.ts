import { z } from 'zod';
import { InputError } from '../input/InputError.ts';
import { Instant } from './Instant.ts';

/** A time as text, which `Instant.parse` is sure to read. */
export const instantSchema = z
  .string()
  .superRefine((text, context) => {
    try {
      Instant.parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
    }
  })
  .meta({ editor: 'time' });
