import type { Span } from '../../src-core/events/Span.ts';
import type { TargetSettings } from '../../src-core/guidance/goalSchema.ts';
import { widthOf, type History } from '../../src-core/history/History.ts';
import { activityName, type ActivitySettings } from '../../src-core/schedule/activitySchema.ts';
import { windowsOf } from '../../src-core/schedule/findOpportunities.ts';
import type { EventCache } from './EventCache.ts';

export interface LabelledSpan extends Span {
  readonly label: string;
}

export interface Lane {
  readonly label: string;
  readonly kind: 'eclipse' | 'access' | 'slew' | 'blind';
  readonly spans: readonly LabelledSpan[];
  /** What it says if it has no spans. */
  readonly never: string;
}

export interface NamedSite {
  readonly label: string;
  readonly site: Extract<TargetSettings, { type: 'ground' }>;
}

/** More lanes of one kind would crowd out the plots, so they are merged. */
const MOST_OF_A_KIND = 3;

const labelled = (spans: readonly Span[], label: string): LabelledSpan[] =>
  spans.map(({ from, to }) => ({ from, to, label }));

function mergedIfMany(lanes: Lane[], label: string): Lane[] {
  if (lanes.length <= MOST_OF_A_KIND) return lanes;
  return [{ ...lanes[0], label, spans: lanes.flatMap((lane) => labelled(lane.spans, lane.label)) }];
}

/** The penumbra is included. */
export function eclipseLane(events: EventCache): Lane {
  return {
    label: 'Eclipse',
    kind: 'eclipse',
    spans: labelled(
      events.find('eclipses', (finder) => finder.eclipses()),
      'In shadow',
    ),
    never: 'Sunlit throughout',
  };
}

/** When the spacecraft is above the horizon of each site. */
export function accessLanes(events: EventCache, sites: readonly NamedSite[]): Lane[] {
  const lanes = sites.map(({ label, site }): Lane => ({
    label,
    kind: 'access',
    spans: labelled(
      events.find(site, (finder) => finder.access(site)),
      'In view',
    ),
    never: 'Never in view',
  }));
  return mergedIfMany(lanes, 'Access');
}

/** When each activity could take place. */
export function windowLane(events: EventCache, activities: readonly ActivitySettings[]): Lane {
  const spans = activities.flatMap((activity, index) => {
    const { window, goal } = activity;
    return labelled(
      events.find([window, goal], (finder) => windowsOf({ settings: activity }, finder)),
      activityName(activity, index),
    );
  });
  return { label: 'Windows', kind: 'access', spans, never: 'No activity has a window' };
}

export function slewLanes(slews: readonly Span[] = []): Lane[] {
  return slews.length === 0 ? [] : [{ label: 'Slews', kind: 'slew', spans: labelled(slews, 'Slew'), never: '' }];
}

/** A lane for each sensor that is ever blind or failed. `names` are in the order of the spacecraft's sensors. */
export function blindLanes(history: History, names: readonly string[]): Lane[] {
  const { t, signals } = history;
  const [states, width] = [signals.sensorBlind ?? [], widthOf(history, 'sensorBlind')];
  const lanes = names.slice(0, width).map((label, sensor): Lane => {
    const spans: LabelledSpan[] = [];
    for (let row = 0, first = 0; row < t.length; row++) {
      const state = states[row * width + sensor];
      if (Object.is(states[(row + 1) * width + sensor], state)) continue;
      if (state > 0) spans.push({ from: t[first], to: t[row + 1] ?? t[row], label: state === 1 ? 'Blind' : 'Failed' });
      first = row + 1;
    }
    return { label, kind: 'blind', spans, never: '' };
  });
  return mergedIfMany(
    lanes.filter(({ spans }) => spans.length > 0),
    'Blind',
  );
}
