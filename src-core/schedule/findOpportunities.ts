import type { AccessWindow, EventFinder } from '../events/EventFinder.ts';
import { intersectSpans, spansBetween, type Span } from '../events/Span.ts';
import { attitudesOn } from '../guidance/attitudeOn.ts';
import { Reference, type Goal } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { evenTimes } from '../math/evenTimes.ts';
import { formatRate, formatSeconds } from '../math/formatQuantity.ts';
import { dot3 } from '../math/inPlace.ts';
import { clamp, DEGREE } from '../math/units.ts';
import { buildCones } from '../requirements/cones.ts';
import type { ConstraintSettings } from '../requirements/constraintsSchema.ts';
import { ConeLimit } from '../requirements/limits/coneLimit.ts';
import type { Hindrance, Opportunity, Request } from './Opportunity.ts';
import { targetOf } from './requests.ts';

/** A goal that comes nearer than this to a cone, or than this share to the rate limit, leaves the planner no room. */
const CONE_ROOM = 1.5 * DEGREE;
const RATE_SHARE = 0.9;
/** Seconds between the looks at a goal. It moves by less than `CONE_ROOM` more than the looks show. */
const LOOK_STEP = 10;
const ROLLS = 24;

export interface Found {
  readonly opportunities: Opportunity[];
  /** Why windows were lost, or why there are none. */
  readonly hindrance?: Hindrance;
}

export class OpportunityFinder {
  private readonly mission: Mission;
  private readonly constraints: ConstraintSettings;
  private readonly events: EventFinder;
  private readonly cones: readonly ConeLimit[];
  private readonly reference = new Reference();
  private readonly attitude = new Float64Array(4);
  private windowCount = 0;

  constructor(mission: Mission, constraints: ConstraintSettings, events: EventFinder) {
    this.mission = mission;
    this.constraints = constraints;
    this.events = events;
    this.cones = buildCones({ ...mission, goals: [] }, constraints).map((cone) => new ConeLimit(cone));
  }

  find(request: Request): Found {
    const { duration_s: duration, start_s: pins = [] } = request.settings;
    const windows = windowsOf(request, this.events);
    const opportunities: Opportunity[] = [];
    let hindrance: Hindrance | undefined;
    for (const window of windows) {
      const windowId = this.windowCount++;
      const { spans, blocker } = this.usableSpans(request, window);
      const middle = 'highestAt' in window ? window.highestAt - (duration ?? 0) / 2 : window.from;
      const found = spans.flatMap((span): Opportunity[] => {
        const starts = startsIn(span, window, request);
        if (!starts) return [];
        const preferred = clamp(Math.round(middle), starts.earliest, starts.latest);
        return [
          { request, windowId, window: { from: window.from, to: window.to }, ...starts, preferred, pinned: false },
        ];
      });
      const pin = pins.find((start) => start >= window.from && start < window.to);
      const holder = found.find(({ earliest, latest }) => pin !== undefined && pin > earliest - 1 && pin < latest + 1);
      if (pin !== undefined && holder && pin + (duration ?? 0) <= window.to) {
        opportunities.push({ ...holder, earliest: pin, latest: pin, preferred: pin, pinned: true });
      } else {
        opportunities.push(...found);
      }
      if (found.length === 0) hindrance ??= blocker;
    }
    const pinned = opportunities.filter((opportunity) => opportunity.pinned);
    return {
      opportunities: pinned.length >= request.settings.count ? pinned : opportunities,
      hindrance: hindrance ?? (opportunities.length > 0 ? undefined : noWindow(windows, duration)),
    };
  }

  /** The parts of a window in which the goal keeps clear of the cones and of the rate limit. */
  private usableSpans(request: Request, window: Span): { spans: Span[]; blocker?: Hindrance } {
    const length = request.settings.duration_s ?? Infinity;
    const { type } = request.settings.goal;
    const blocked: Span[] = [];
    let blocker: Hindrance | undefined;
    if (type === 'free' || window.to - window.from < Math.min(length, 1)) return { spans: [window] };
    const own = request.goalFor(window);
    const cones = buildCones(
      { ...this.mission, cones: [], goals: [{ ...own, from: -Infinity }] },
      { ...this.constraints, cones: [], sun_limit_angle: 0 },
    );
    const limits = [...this.cones, ...cones.map((cone) => new ConeLimit(cone))];
    const times = evenTimes(window, LOOK_STEP);
    times.forEach((t, i) => {
      // Where a scan looks depends on when it starts, so it is tried with this time in its middle.
      const from = Math.max(window.from, t - length / 2);
      const goal = type === 'scan' ? request.goalFor({ from, to: Math.min(window.to, from + length) }) : own;
      const found = this.blockerAt(goal, t, limits);
      if (!found) return;
      blocker ??= found;
      const span = { from: times[i - 1] ?? t, to: times[i + 1] ?? t };
      const last = blocked.at(-1);
      if (last && last.to >= span.from) blocked[blocked.length - 1] = { from: last.from, to: span.to };
      else blocked.push(span);
    });
    return { spans: intersectSpans([window], spansBetween(blocked, this.mission.duration)), blocker };
  }

  private blockerAt(goal: Goal, t: number, limits: readonly ConeLimit[]): Hindrance | undefined {
    const { reference, attitude } = this;
    goal.reference(t, reference);
    const rate = Math.sqrt(dot3(reference.rate, reference.rate));
    const allowed = Math.min(this.constraints.wmax, goal.requirement?.rate ?? Infinity);
    if (rate > RATE_SHARE * allowed) {
      const reason = `Its target moves at ${formatRate(rate)}, which leaves no room under the limit of ${formatRate(allowed)}.`;
      return { cause: 'rate', reason };
    }
    const applying = limits.filter((limit) => limit.applies(t));
    const hits = new Map<ConeLimit, number>();
    const isClear = (candidate: readonly number[]): boolean => {
      attitude.set(candidate);
      // A keep-in cone that is narrower than the usual room can still be kept.
      const broken = applying.filter((limit) => limit.margin(t, attitude) < Math.min(CONE_ROOM, limit.bound / 4));
      for (const limit of broken) hits.set(limit, (hits.get(limit) ?? 0) + 1);
      return broken.length === 0;
    };
    if (attitudesOn(reference, 1).some(isClear) || attitudesOn(reference, ROLLS).some(isClear)) return undefined;
    const [worst] = [...hits].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    return { cause: 'cone', reason: `It would break, or graze, the ${worst.label}.` };
  }
}

/** A place on the ground must be above the horizon, whatever else the window asks. */
export function windowsOf({ settings }: Pick<Request, 'settings'>, events: EventFinder): (Span | AccessWindow)[] {
  const { window, goal } = settings;
  const target = targetOf(goal);
  const windows = events.windows(window, target);
  const ends = goal.type === 'scan' ? [goal.start, goal.end] : [];
  const sites = target?.type === 'ground' && !target.opposite && window.type !== 'access' ? [target, ...ends] : ends;
  return sites.reduce<(Span | AccessWindow)[]>((spans, site) => {
    const seen = events.access(site);
    return spans.flatMap((span) => intersectSpans([span], seen).map((part) => ({ ...span, ...part })));
  }, windows);
}

/** Starts are on whole seconds. */
function startsIn(
  span: Span,
  window: Span,
  { settings: { duration_s: duration }, lead }: Request,
): Pick<Opportunity, 'earliest' | 'latest' | 'fixedEnd'> | undefined {
  const earliest = Math.ceil(Math.max(span.from, lead));
  if (duration !== undefined) {
    // A window that is no longer than the activity leaves no choice, so it needs no whole second.
    const latest = Math.floor(span.to - duration);
    if (latest >= earliest) return { earliest, latest };
    const only = Math.max(span.from, lead);
    return only + duration <= span.to ? { earliest: only, latest: only } : undefined;
  }
  const fixedEnd = Math.floor(span.to);
  if (span.from > window.from || span.to < window.to || fixedEnd <= earliest) return undefined;
  // A window that is open when the scenario starts is joined as soon as the spacecraft has turned.
  return { earliest, latest: window.from === 0 ? fixedEnd - 1 : earliest, fixedEnd };
}

function noWindow(windows: readonly Span[], duration?: number): Hindrance {
  const longest = Math.max(0, ...windows.map(({ from, to }) => to - from));
  const reason =
    windows.length === 0 || duration === undefined
      ? 'It has no window within the scenario.'
      : `Its longest window lasts ${formatSeconds(longest)}, and it needs ${formatSeconds(duration)}.`;
  return { cause: 'no_window', reason };
}
