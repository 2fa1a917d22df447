import type { z } from 'zod';
import { field, nonNegative } from '../input/fields.ts';

/** A gain that is tuned automatically when it is left out. */
export function gainField(title: string, help: string, unit: string): z.ZodOptional<z.ZodNumber> {
  return field(nonNegative.optional(), title, `${help} It is tuned automatically if it is left out.`, {
    unit,
    decades: true,
    ifLeftOut: 'auto',
  });
}
