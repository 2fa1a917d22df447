import type { z } from 'zod';
import type { Mission } from '../../guidance/Mission.ts';
import { coneLimits } from './coneLimit.ts';
import type { Limit, Subject } from './Limit.ts';
import { momentumLimits } from './momentumLimit.ts';
import { rateLimits } from './rateLimit.ts';
import { wheelSpeedLimits } from './wheelSpeedLimit.ts';

/** Every kind of limit. Stored runs hold these names. */
const KINDS = {
  rate: rateLimits,
  momentum: momentumLimits,
  cone: coneLimits,
  wheel_speed: wheelSpeedLimits,
};

export type ConstraintKind = keyof typeof KINDS;
export const CONSTRAINT_KINDS = Object.keys(KINDS) as ConstraintKind[];

type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export const LIMIT_FIELDS = Object.assign({}, ...Object.values(KINDS).map(({ fields }) => fields)) as AllOf<
  (typeof KINDS)[ConstraintKind]['fields']
>;

export type LimitSettings = z.output<z.ZodObject<typeof LIMIT_FIELDS>>;
export type KindedLimit = Limit & { readonly kind: ConstraintKind };

export function buildLimits(mission: Mission, settings: LimitSettings, subject: Subject = 'plan'): KindedLimit[] {
  return CONSTRAINT_KINDS.flatMap((kind) =>
    KINDS[kind].build(mission, settings, subject).map((limit) => Object.assign(limit, { kind })),
  );
}
