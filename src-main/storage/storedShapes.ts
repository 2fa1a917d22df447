import { z } from 'zod';
import { campaignSummarySchema } from '../../src-core/campaign/CampaignSummary.ts';
import type { Estimation } from '../../src-core/estimation/Estimation.ts';
import type { Figures } from '../../src-core/history/Figures.ts';
import type { History } from '../../src-core/history/History.ts';
import { SIGNAL_IDS, SIGNALS } from '../../src-core/history/signals.ts';
import { isJsonObject, type JsonObject } from '../../src-core/input/json.ts';
import { CONSTRAINT_KINDS } from '../../src-core/requirements/limits/buildLimits.ts';
import { COST_TERMS, STOP_REASONS, type Plan, type StopReason } from '../../src-core/planner/Plan.ts';
import type { Assessment } from '../../src-core/requirements/Assessment.ts';
import type { RunKind, RunResults } from '../../src-core/run/Run.ts';
import { storedScheduleSchema } from '../../src-core/schedule/storedScheduleSchema.ts';
import type { Flight } from '../../src-core/simulation/Flight.ts';

// A project may come from anyone, so what it holds is checked against these before any view or export relies on it.

/** Unlike `z.number()`, it lets through the NaN and infinities of a run that diverged. */
const real = z.custom<number>((value) => typeof value === 'number', 'must be a number');
const doubles = z.instanceof(Float64Array);
const object = <T>(): z.ZodType<T> => z.custom<T>(isJsonObject, 'must be an object');

export const documentShape = object<JsonObject>();

const path = z.array(z.union([z.string(), z.number()]));
const warnings = z.array(
  z.looseObject({
    message: z.string(),
    path: path.optional(),
    line: z.number().optional(),
  }),
);

const history: z.ZodType<History> = z
  .looseObject({ t: doubles, signals: z.partialRecord(z.enum(SIGNAL_IDS), doubles.optional()) })
  .refine(({ t }) => t.every((time, i) => Number.isFinite(time) && (i === 0 || time >= t[i - 1])), 'is out of order')
  .refine(
    ({ t, signals }) =>
      SIGNAL_IDS.every((id) => {
        const [length, { components }] = [signals[id]?.length, SIGNALS[id]];
        if (length === undefined) return true;
        if (typeof components === 'string') return length === 0 || length % t.length === 0;
        return length === t.length * components.length;
      }),
    'has a signal whose length does not match its times',
  );

const figures = z.looseObject({
  finalError: real.nullable(),
  finalRate: real,
  settleTime: real.nullable(),
  averageError: real.nullable(),
  effort: real,
  peakRate: real,
  peakMomentumShare: real.nullable(),
}) satisfies z.ZodType<Figures>;

const unit = z.object({ unit: z.string(), size: real });
const [flag, realOrNull] = [z.boolean(), real.nullable()];

const goalResult = z.looseObject({
  index: z.int(),
  name: z.string(),
  from: real,
  until: real,
  windowFrom: real,
  met: flag,
  requirementMet: flag.nullable(),
  checks: z.array(
    z.looseObject({
      field: z.string(),
      label: z.string(),
      unit,
      bound: real,
      worst: realOrNull,
      time: realOrNull,
      met: flag,
    }),
  ),
  worstError: realOrNull,
  reachedAt: realOrNull,
  leftAt: realOrNull,
  hold: z.looseObject({ tolerance: real, needed: real, held: real }).nullable(),
  fault: z.looseObject({ kind: z.string(), text: z.string(), time: real }).nullable(),
});

const limitResult = z.looseObject({
  kind: z.string(),
  label: z.string(),
  field: path,
  unit,
  bound: real,
  margin: realOrNull,
  time: realOrNull,
  met: flag,
});

const assessment = z.looseObject({
  passed: flag,
  complete: flag,
  goals: z.array(goalResult),
  limits: z.array(limitResult),
  idle: z.boolean().optional(),
  unrecorded: z.array(z.string()).optional(),
  zeroCrossings: z.array(real),
}) as z.ZodType<Assessment>;

const span = z.looseObject({ from: real, to: real });

/** What plans and flights have gained since format 1. */
const laterFigures = {
  assessment: assessment.optional(),
  suggestions: z.array(z.looseObject({ message: z.string(), path: path.optional() })).optional(),
  schedule: storedScheduleSchema.optional(),
};

const stopReason = z.enum(Object.keys(STOP_REASONS) as StopReason[]);

const stageSummary = figures.extend({
  label: z.string(),
  dt: real,
  iterations: real,
  cost: real,
  maxViolation: real,
  stopReason,
  computeMs: real,
});

export const planSummaryShape = figures.extend({
  feasible: z.boolean(),
  onTarget: z.boolean(),
  maxViolation: real,
  worstConstraint: z.looseObject({ label: z.string(), time: real }).nullable(),
  stopReason,
  advice: z.array(z.string()),
  duration: real,
  shortest: z.boolean(),
  stages: z.array(stageSummary),
  ...laterFigures,
  shortestTime: realOrNull.optional(),
  pieces: z.array(span.extend({ iterations: real, reused: flag })).optional(),
  slews: z.array(span).optional(),
});

export const planShape: z.ZodType<Plan> = z.looseObject({
  summary: planSummaryShape,
  history,
  stages: z.array(z.looseObject({ summary: stageSummary, history })),
  iterations: z.array(
    z.looseObject({
      stage: real,
      outer: real,
      cost: real,
      terms: z.record(z.enum(COST_TERMS), real),
      violations: z.partialRecord(z.enum(CONSTRAINT_KINDS), real.optional()),
      stepSize: real,
      regularisation: real,
      penalty: real,
      snapshot: z.instanceof(Float32Array),
    }),
  ),
  gains: z.looseObject({ t: doubles, values: doubles }),
  settings: object<Plan['settings']>(),
  stoppedAt: real.nullable(),
  warnings,
});

export const flightSummaryShape = figures.extend({
  onTarget: z.boolean(),
  failure: z.looseObject({ kind: z.enum(['diverged', 'cancelled']), time: real, reason: z.string() }).nullable(),
  breach: z.looseObject({ label: z.string(), time: real, excess: z.string() }).optional(),
  ...laterFigures,
  flownPlan: z.looseObject({ name: z.string(), shortest: flag }).optional(),
});

export const flightShape: z.ZodType<Flight> = z.looseObject({
  summary: flightSummaryShape,
  history,
  planned: history.optional(),
  settings: object<Flight['settings']>(),
  warnings,
});

const telemetrySummaryShape = figures.extend({ onTarget: flag, assessment, replayError: realOrNull });

const estimationSummaryShape = span.extend({
  rows: real,
  cancelled: flag,
  medianSigma: realOrNull,
  finalSigma: realOrNull,
  faults: real,
  sensors: z.array(
    z.looseObject({
      label: z.string(),
      type: z.string(),
      column: z.string(),
      readings: real,
      residual: realOrNull,
      bias: z.tuple([real, real, real]).nullable(),
    }),
  ),
});

export const SUMMARY_SHAPES: Record<RunKind, z.ZodType> = {
  plan: planSummaryShape,
  simulation: flightSummaryShape,
  telemetry: telemetrySummaryShape,
  estimate: estimationSummaryShape,
  campaign: campaignSummarySchema,
};

export const RESULT_SHAPES: { [Kind in keyof RunResults]: z.ZodType<RunResults[Kind]> } = {
  plan: planShape,
  simulation: flightShape,
  estimate: z.looseObject({
    summary: estimationSummaryShape,
    history,
    settings: object<Estimation['settings']>(),
    warnings,
  }),
  telemetry: z.looseObject({ summary: telemetrySummaryShape, history, sources: z.array(z.string()), warnings }),
};
