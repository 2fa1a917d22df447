import type { Mission } from '../../guidance/Mission.ts';
import type { ConstraintSettings } from '../../planner/plannerSchema.ts';
import { coneLimits } from './coneLimit.ts';
import type { Limit } from './Limit.ts';
import { momentumLimits } from './momentumLimit.ts';
import { rateLimits } from './rateLimit.ts';

/** Every kind of constraint. Stored runs hold these names. */
const BUILDERS = { rate: rateLimits, momentum: momentumLimits, cone: coneLimits };

export type ConstraintKind = keyof typeof BUILDERS;
export const CONSTRAINT_KINDS = Object.keys(BUILDERS) as ConstraintKind[];

export type KindedLimit = Limit & { readonly kind: ConstraintKind };

export function buildLimits(mission: Mission, settings: ConstraintSettings): KindedLimit[] {
  return CONSTRAINT_KINDS.flatMap((kind) =>
    BUILDERS[kind](mission, settings).map((limit) => Object.assign(limit, { kind })),
  );
}
