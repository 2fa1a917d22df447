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

type LimitKindName = keyof typeof KINDS;
const LIMIT_KINDS = Object.keys(KINDS) as LimitKindName[];

/** The solver also takes the required windows as constraints. */
export const CONSTRAINT_KINDS = [...LIMIT_KINDS, 'requirement'] as const;
export type ConstraintKind = (typeof CONSTRAINT_KINDS)[number];

type AllOf<Union> = (Union extends unknown ? (one: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export const LIMIT_FIELDS = Object.assign({}, ...Object.values(KINDS).map(({ fields }) => fields)) as AllOf<
  (typeof KINDS)[LimitKindName]['fields']
>;

export type LimitSettings = z.output<z.ZodObject<typeof LIMIT_FIELDS>>;
export type KindedLimit = Limit & { readonly kind: ConstraintKind };

export function buildLimits(mission: Mission, settings: LimitSettings, subject: Subject = 'plan'): KindedLimit[] {
  return LIMIT_KINDS.flatMap((kind) =>
    KINDS[kind].build(mission, settings, subject).map((limit) => Object.assign(limit, { kind })),
  );
}
