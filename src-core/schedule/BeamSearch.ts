import { sampleIndexAt } from '../history/decimate.ts';
import { clamp } from '../math/units.ts';
import { DAY } from '../time/timeScales.ts';
import { NO_DEFICIT, type Deficit, type EnergyBudget } from './EnergyBudget.ts';
import type { Opportunity, Predecessor, Request, Slot } from './Opportunity.ts';
import type { Transitions } from './Transitions.ts';

/** The beam is as wide as about this many extensions a day allow, so that a small problem is searched in full. */
const EFFORT = 4e4;
const WIDTH = { least: 1, most: 1024 };
/** Of the effort, this share may be spent at once, and the rest as time goes by. */
const ADVANCE = 0.3;
/** Where more opportunities than this are open, a schedule is extended only by those that pay best for their time. */
const MOST_BRANCHES = 16;
/** Of the beam, this share may go to schedules that differ only in a past that no turn reaches back to. */
const SETTLED_SHARE = 1 / 8;
/** Schedules are told apart by their charge in this many levels, the fewer the narrower the beam is. */
const CHARGE_LEVELS = { least: 6, most: 100 };
/** Seconds by which a start is put off at a time, while the battery cannot bear it. */
const CHARGING_STEP = 30;

/** A schedule up to the end of its last slot. */
interface Draft {
  readonly slot?: Slot;
  readonly before?: Draft;
  readonly value: number;
  readonly deficit: Deficit;
  /** Equal for two that hold the same windows. */
  readonly signature: number;
  /** How often each contested request is done; filled in when it enters the beam. */
  counts?: Uint16Array;
  /** The opportunities that it has taken, and whose windows have not yet closed; filled in at the same time. */
  stillOpen?: readonly Opportunity[];
  score: number;
  scoredAt: number;
}

export interface SearchProblem {
  readonly opportunities: readonly Opportunity[];
  readonly transitions: Transitions;
  readonly energy?: EnergyBudget;
  /** Seconds after which any activity can follow any other. */
  readonly longestTurn: number;
}

/**
 * Sweeps through time, and keeps the best partial schedules so far, with those that have more charge left than any better
 * one. Each is extended by every open opportunity, at its earliest. A request with more windows than its count is
 * contested: a schedule that has not used it up is credited with `optimism` times its value for each window still to come.
 */
export class BeamSearch {
  private readonly problem: SearchProblem;
  private readonly optimism: number;
  private readonly widest: number;
  private readonly horizon: number;
  private width: number;
  private extensions = 0;
  private readonly pinBonus: number;
  private readonly contested = new Map<Request, number>();
  private readonly windowsLeft: number[] = [];
  private readonly opened = new Set<number>();
  private readonly pending = new Map<number, Draft[]>();
  private beam: Draft[];
  private open: Opportunity[] = [];
  private best: Draft;

  constructor(problem: SearchProblem, optimism: number) {
    const { opportunities } = problem;
    this.problem = problem;
    this.optimism = optimism;
    this.horizon = opportunities.reduce((end, { window }) => Math.max(end, window.to), 1);
    this.width = this.widest = clamp(
      Math.floor((2 * this.effort) / overlapsOf(opportunities, problem.longestTurn)),
      4,
      WIDTH.most,
    );
    this.pinBonus = opportunities.reduce((sum, { request }) => sum + request.settings.value, 0);
    const windows = new Map<Request, Set<number>>();
    for (const { request, windowId } of opportunities)
      windows.set(request, (windows.get(request) ?? new Set()).add(windowId));
    for (const [request, { size }] of windows) {
      if (size > request.settings.count) this.contested.set(request, this.windowsLeft.push(size) - 1);
    }
    const counts = new Uint16Array(this.contested.size);
    this.best = { value: 0, deficit: NO_DEFICIT, signature: 0, counts, score: 0, scoredAt: -1 };
    this.beam = [this.best];
  }

  private get effort(): number {
    return EFFORT * Math.max(1, this.horizon / DAY);
  }

  /** Another optimism could find more, and the problem is small enough to try. */
  get isWorthRepeating(): boolean {
    return this.contested.size > 0 && this.extensions < 2 * this.effort;
  }

  run(): { slots: Slot[]; value: number } {
    const waiting = this.problem.opportunities.toSorted((a, b) => b.earliest - a.earliest);
    for (let t = 0; waiting.length > 0 || this.pending.size > 0; t++) {
      const ended = this.pending.get(t);
      this.pending.delete(t);
      if (ended) this.admit(ended, t);
      for (let next = waiting.at(-1); next && next.earliest < t + 1; next = waiting.at(-1)) {
        waiting.pop();
        this.openUp(next, t);
      }
    }
    const slots: Slot[] = [];
    for (let at: Draft | undefined = this.best; at?.slot; at = at.before) slots.push(at.slot);
    return { slots: slots.reverse(), value: this.best.value };
  }

  private admit(ended: Draft[], t: number): void {
    for (const draft of ended) {
      this.rescore(draft);
      if (draft.value > this.best.value) this.best = draft;
    }
    this.beam = this.prune([...this.beam, ...ended], t);
    this.open = this.open.filter(({ latest }) => latest > t - 1);
    for (const draft of this.beam) {
      if (draft.counts) continue;
      draft.counts = this.countsOf(draft);
      const taken = [...(draft.before?.stillOpen ?? []), ...(draft.slot ? [draft.slot.opportunity] : [])];
      draft.stillOpen = taken.filter(({ window }) => window.to > t);
      for (const opportunity of this.branchesOf(draft)) this.extend(draft, opportunity);
    }
    const allowed = this.effort * (ADVANCE + ((1 - ADVANCE) * t) / this.horizon);
    const width = this.extensions > allowed ? Math.floor(0.8 * this.width) : this.width + 1;
    this.width = clamp(width, WIDTH.least, this.widest);
  }

  private branchesOf(draft: Draft): Opportunity[] {
    const { transitions } = this.problem;
    const wanted = this.open.filter((opportunity) => this.isWanted(draft, opportunity));
    if (wanted.length <= MOST_BRANCHES) return wanted;
    const from = draft.slot ?? transitions.start;
    return wanted
      .map((opportunity) => ({
        opportunity,
        pay: this.worthOf(opportunity) / transitions.roughTime(from, opportunity),
      }))
      .sort((a, b) => b.pay - a.pay)
      .slice(0, MOST_BRANCHES)
      .map(({ opportunity }) => opportunity);
  }

  private worthOf({ request, pinned }: Opportunity): number {
    return request.settings.value + (pinned ? this.pinBonus : 0);
  }

  private isWanted(draft: Draft, { request, windowId }: Opportunity): boolean {
    const contest = this.contested.get(request);
    const isUsedUp = contest !== undefined && (draft.counts?.[contest] ?? 0) >= request.settings.count;
    return !isUsedUp && !draft.stillOpen?.some((taken) => taken.windowId === windowId);
  }

  private openUp(opportunity: Opportunity, t: number): void {
    const contest = this.contested.get(opportunity.request);
    if (contest !== undefined && !this.opened.has(opportunity.windowId)) {
      this.opened.add(opportunity.windowId);
      this.windowsLeft[contest]--;
    }
    for (const draft of this.beam) this.rescore(draft);
    this.beam = this.prune(this.beam, t);
    this.open.push(opportunity);
    for (const draft of this.beam) if (this.isWanted(draft, opportunity)) this.extend(draft, opportunity);
  }

  private extend(before: Draft, opportunity: Opportunity): void {
    const { transitions, energy } = this.problem;
    const { windowId } = opportunity;
    this.extensions++;
    const from: Predecessor = before.slot ?? transitions.start;
    for (let slot = transitions.earliestAfter(from, opportunity); slot;) {
      const deficit = energy ? energy.after(before.deficit, slot) : NO_DEFICIT;
      if (deficit) {
        const value = before.value + this.worthOf(opportunity);
        const signature = (before.signature + (Math.imul(windowId + 1, 0x9e3779b1) ** 2 % 0x7fffffff)) | 0;
        const ends = Math.ceil(slot.to);
        const draft = { slot, before, value, deficit, signature, score: 0, scoredAt: -1 };
        if (!this.pending.get(ends)?.push(draft)) this.pending.set(ends, [draft]);
        return;
      }
      slot = transitions.earliestFrom(from, opportunity, slot.from + CHARGING_STEP);
    }
  }

  /** Of two that are equal, the one that was there first has ended sooner, and stays. */
  private prune(drafts: Draft[], t: number): Draft[] {
    const { energy, longestTurn } = this.problem;
    const resolution = (energy?.capacity ?? 0) / Math.min(CHARGE_LEVELS.most, CHARGE_LEVELS.least + 2 * this.width);
    const seen = new Set<number>();
    let [kept, settled, leastDeficit] = [0, 0, Infinity];
    return drafts
      .sort((a, b) => b.score - a.score)
      .filter(({ slot, deficit, signature }) => {
        const isSettled = !slot || slot.to + longestTurn < t;
        const identity = signature + (isSettled ? 0 : (slot.opportunity.windowId + 1) * 2 ** 32);
        const behind = energy?.remaining(deficit, t) ?? 0;
        const hasRoom = kept < this.width && (!isSettled || settled < SETTLED_SHARE * this.width);
        if (!(hasRoom && !seen.has(identity)) && !(energy && behind < leastDeficit - resolution)) return false;
        seen.add(identity);
        kept++;
        if (isSettled) settled++;
        leastDeficit = Math.min(leastDeficit, behind);
        return true;
      });
  }

  /** The credit for windows to come changes only when one opens. */
  private rescore(draft: Draft): void {
    const { before, slot, counts } = draft;
    if (draft.scoredAt === this.opened.size) return;
    draft.scoredAt = this.opened.size;
    if (counts) {
      draft.score = draft.value;
      for (const [request, contest] of this.contested) draft.score += this.credit(request, contest, counts[contest]);
    } else if (before?.counts && slot) {
      const { request } = slot.opportunity;
      const contest = this.contested.get(request);
      this.rescore(before);
      draft.score = before.score + draft.value - before.value;
      if (contest === undefined) return;
      const done = before.counts[contest];
      draft.score += this.credit(request, contest, done + 1) - this.credit(request, contest, done);
    }
  }

  private credit({ settings: { value, count } }: Request, contest: number, done: number): number {
    return this.optimism * value * Math.min(count - done, this.windowsLeft[contest]);
  }

  private countsOf({ before, slot }: Draft): Uint16Array | undefined {
    const contest = slot && this.contested.get(slot.opportunity.request);
    if (contest === undefined) return before?.counts;
    return before?.counts?.map((count, i) => (i === contest ? count + 1 : count));
  }
}

/** How many ordered pairs of opportunities lie near enough to compete, itself included. */
function overlapsOf(opportunities: readonly Opportunity[], reach: number): number {
  const sorted = opportunities.toSorted((a, b) => a.earliest - b.earliest);
  let pairs = 1;
  const starts = sorted.map(({ earliest }) => earliest);
  sorted.forEach(({ window }, i) => (pairs += 2 * (sampleIndexAt(starts, window.to + reach) - i + 1)));
  return pairs;
}
