import { z } from 'zod';
import { field } from '../input/fields.ts';

const filter = <Type extends string>(
  type: Type,
  title: string,
  help: string,
): z.ZodObject<{ type: z.ZodLiteral<Type> }, z.core.$strict> =>
  field(z.strictObject({ type: z.literal(type) }), title, help);

export const estimatorSchema = z.discriminatedUnion('type', [
  filter(
    'mekf',
    'Multiplicative EKF',
    'An extended Kalman filter on the attitude error. It takes its noise from the sensors’ fields, and needs no tuning.',
  ),
  filter(
    'ukf',
    'Unscented filter',
    'The same models, carried by sigma points in place of derivatives. It is slower, and as accurate once the attitude is known.',
  ),
]);

export type EstimatorSettings = z.output<typeof estimatorSchema>;
