import { z } from 'zod';
import type { ControlContext, ControlLaw, Controller } from './Controller.ts';
import { bdot } from './laws/bdot.ts';
import { excitation } from './laws/excitation.ts';
import { lp } from './laws/lp.ts';
import { magneticPd } from './laws/magneticPd.ts';
import { mrpFeedback } from './laws/mrpFeedback.ts';
import { mrpSteering } from './laws/mrpSteering.ts';
import { none } from './laws/none.ts';
import { planAndTrack } from './laws/planAndTrack.ts';
import { rateServo } from './laws/rateServo.ts';

/** Every control law. A new one is a file under laws/ and a name here; its editor and reference follow from that. */
const LAWS = [planAndTrack, mrpFeedback, mrpSteering, lp, magneticPd, bdot, rateServo, excitation, none] as const;

type SchemasOf<Laws extends readonly { schema: unknown }[]> = { [Index in keyof Laws]: Laws[Index]['schema'] };

export const controllerSchema = z.discriminatedUnion(
  'type',
  LAWS.map((law) => law.schema) as unknown as SchemasOf<typeof LAWS>,
);

export type ControllerSettings = z.output<typeof controllerSchema>;

export function createController(
  settings: ControllerSettings,
  context: ControlContext,
): Controller<ControllerSettings> {
  const [law] = LAWS.filter(({ schema }) => schema.shape.type.value === settings.type);
  return (law as ControlLaw<(typeof LAWS)[number]['schema']>).create(settings, context);
}

export function offersFrictionCompensation(
  settings: ControllerSettings,
): settings is ControllerSettings & { friction_compensation?: boolean } {
  return LAWS.some(({ schema: { shape } }) => shape.type.value === settings.type && 'friction_compensation' in shape);
}
