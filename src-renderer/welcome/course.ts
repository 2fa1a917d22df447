import { valueAt, type JsonObject } from '../../src-core/input/json.ts';
import { purposeOf } from '../design/describeExample.ts';

interface Example {
  readonly id: string;
  readonly document: JsonObject;
}

export interface Step {
  readonly title: string;
  readonly hint: string;
  /** The ones to try first. */
  readonly first: readonly Example[];
  readonly more: readonly Example[];
}

const STEPS = {
  plan: { title: 'Plan a slew', hint: 'Pick an example, then press Plan.' },
  day: { title: 'Plan a day', hint: 'Say what is wanted, and Plan finds when and how.' },
  simulation: { title: 'Fly it in closed loop', hint: 'Pick an example, then press Simulate.' },
  campaign: { title: 'Prove it over many flights', hint: 'Each flight of a campaign is a little different.' },
};

const FIRST_OF_A_STEP = 3;

/** Each builds on those before it. An example that is not listed comes after them. */
const ORDER = [
  'one-wheel-slew',
  'sun-keep-out',
  'ground-track',
  'half-turn',
  'rods-only-slew',
  'detumble',
  'ideal-torquers',
  'large-pyramid',
  'sun-then-nadir',
  'two-passes',
  'ground-pass-tracked',
  'eclipse-pointing',
  'tracker-blinded',
  'lp-unloading',
  'detumble-bdot',
  'feedback',
  'feedback-disturbed',
  'feedback-integral',
  'feedback-known-torque',
  'steering',
  'wheels-voltage',
  'campaign-3u-planner',
  'campaign-3u-lp',
];

const rankOf = ({ id }: Example): number => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);

function stepOf(document: JsonObject): keyof typeof STEPS {
  const goals = Array.isArray(document.goals) ? document.goals : [];
  const purpose = purposeOf(document);
  const hasWindows = purpose === 'plan' && goals.some((goal) => valueAt(goal, ['require']));
  return document.activities || hasWindows ? 'day' : purpose;
}

/** The examples as a short course. */
export function courseOf(examples: readonly Example[]): Step[] {
  const ordered = examples.toSorted((a, b) => rankOf(a) - rankOf(b) || a.id.localeCompare(b.id));
  return Object.entries(STEPS).flatMap(([step, words]) => {
    const own = ordered.filter(({ document }) => stepOf(document) === step);
    return own.length > 0 ? [{ ...words, first: own.slice(0, FIRST_OF_A_STEP), more: own.slice(FIRST_OF_A_STEP) }] : [];
  });
}
