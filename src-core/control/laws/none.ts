import { z } from 'zod';
import { field } from '../../input/fields.ts';
import type { ControlLaw } from '../Controller.ts';

const schema = field(z.strictObject({ type: z.literal('none') }), 'None', 'No commands: the spacecraft coasts.');

export const none: ControlLaw<typeof schema> = {
  schema,
  create: (settings) => ({ settings, warnings: [], usesField: false, command: () => undefined }),
};
