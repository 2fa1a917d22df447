import type { AccessWindow, EventFinder } from '../events/EventFinder.ts';
import { intersectSpans, spansBetween, type Span } from '../events/Span.ts';
import { attitudesOn } from '../guidance/attitudeOn.ts';
import { Reference, type Goal } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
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
/** Seconds between the looks at a goal that is on the ground or near a cone, and at any other at most. */
const LOOK_STEP = 10;
const LONGEST_STEP = 300;
/** Nothing in the sky nears a cone faster than this, which is over twice the turning of a low orbit. */
const SKY_RATE = 0.15 * DEGREE;
const AMPLE_ROOM = 20 * DEGREE;
/** A few rolls are tried first, since one of them is usually well clear. */
const FIRST_ROLLS = 3;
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
    for (let before = window.from, t = window.from; ;) {
      // Where a scan looks depends on when it starts, so it is tried with this time in its middle.
      const from = Math.max(window.from, t - length / 2);
      const goal = type === 'scan' ? request.goalFor({ from, to: Math.min(window.to, from + length) }) : own;
      const { hindrance, room } = this.lookAt(goal, t, limits);
      const isOnGround = goal.site !== undefined || type === 'scan';
      const next = Math.min(
        window.to,
        t + Math.max(LOOK_STEP, isOnGround ? 0 : Math.min(room / SKY_RATE, LONGEST_STEP)),
      );
      if (hindrance) {
        blocker ??= hindrance;
        const last = blocked.at(-1);
        if (last && last.to >= before) blocked[blocked.length - 1] = { from: last.from, to: next };
        else blocked.push({ from: before, to: next });
      }
      if (t === window.to) break;
      [before, t] = [t, next];
    }
    return { spans: intersectSpans([window], spansBetween(blocked, this.mission.duration)), blocker };
  }

  /** `room` is how far the goal is from being hindered by a cone, even by one that has lapsed just now. */
  private lookAt(goal: Goal, t: number, limits: readonly ConeLimit[]): { hindrance?: Hindrance; room: number } {
    const { reference } = this;
    goal.reference(t, reference);
    const rate = Math.sqrt(dot3(reference.rate, reference.rate));
    const allowed = Math.min(this.constraints.wmax, goal.requirement?.rate ?? Infinity);
    if (rate > RATE_SHARE * allowed) {
      const reason = `Its target moves at ${formatRate(rate)}, which leaves no room under the limit of ${formatRate(allowed)}.`;
      return { hindrance: { cause: 'rate', reason }, room: 0 };
    }
    const first = this.bestRoll(t, limits, FIRST_ROLLS);
    const { room } = first.room > AMPLE_ROOM ? first : this.bestRoll(t, limits);
    if (room >= 0) return { room };
    const applying = this.bestRoll(
      t,
      limits.filter((limit) => limit.applies(t)),
    );
    if (applying.room >= 0) return { room: 0 };
    return {
      hindrance: { cause: 'cone', reason: `It would break, or graze, the ${applying.nearest?.label}.` },
      room: 0,
    };
  }

  /** At the roll of the present reference that is furthest from all the cones. */
  private bestRoll(t: number, limits: readonly ConeLimit[], rolls = ROLLS): { room: number; nearest?: ConeLimit } {
    let best: { room: number; nearest?: ConeLimit } = { room: -Infinity };
    for (const candidate of attitudesOn(this.reference, rolls)) {
      let worst: typeof best = { room: Infinity };
      this.attitude.set(candidate);
      for (const limit of limits) {
        // A keep-in cone that is narrower than the usual room can still be kept.
        const room = limit.margin(t, this.attitude) - Math.min(CONE_ROOM, limit.bound / 4);
        if (room < worst.room) worst = { room, nearest: limit };
      }
      if (worst.room > best.room) best = worst;
      if (best.room > AMPLE_ROOM) break;
    }
    return best;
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
