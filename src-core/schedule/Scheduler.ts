import { EventFinder } from '../events/EventFinder.ts';
import { Reference } from '../guidance/Goal.ts';
import { MAX_GOALS, type GoalSettings } from '../guidance/goalSchema.ts';
import type { Mission } from '../guidance/Mission.ts';
import { InputError, type Problem } from '../input/InputError.ts';
import type { JsonObject } from '../input/json.ts';
import { formatSeconds } from '../math/formatQuantity.ts';
import { quaternionAt } from '../math/quaternion.ts';
import { DEGREE } from '../math/units.ts';
import { scale, vec3At } from '../math/vec3.ts';
import type { PlannerSettings } from '../planner/plannerSchema.ts';
import { Timeline } from '../planner/timeline/Timeline.ts';
import type { TurnTimes } from '../planner/timeline/TurnTimes.ts';
import type { Assessment } from '../requirements/Assessment.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import type { ActivitySettings } from './activitySchema.ts';
import { BeamSearch, type SearchProblem } from './BeamSearch.ts';
import { blame } from './blame.ts';
import { centreSlots } from './centreSlots.ts';
import { EnergyBudget } from './EnergyBudget.ts';
import { explainOmission } from './explainOmission.ts';
import { OpportunityFinder, type Found } from './findOpportunities.ts';
import type { Request, Slot } from './Opportunity.ts';
import { buildRequests } from './requests.ts';
import type { Omission, Schedule } from './Schedule.ts';
import { Transitions } from './Transitions.ts';
import { writeGoals } from './writeGoals.ts';

/** The search is run with each of these where some activity has more windows than its count, and the best is kept. */
const OPTIMISMS = [0.9, 0.5, 0];
/** A turn that the planner could not make is first given this share of the longest turn more. */
const EXTRA_LEAD = 0.25;
/** The energy that a plan lacked is kept in reserve this many times over. */
const RESERVE_FACTOR = 1.5;
/** Later repairs only take activities away, so that they come to an end. */
const SEARCHING_REPAIRS = 2;

/** Chooses which activities to do and when, and mends that choice where a plan of it fails. */
export class Scheduler {
  private readonly mission: Mission;
  private readonly goals: readonly GoalSettings[];
  private readonly startsOnGoal: boolean;
  private readonly turns: TurnTimes;
  private readonly longestTurn: number;
  private readonly found: ReadonlyMap<Request, Found>;
  private readonly extraLeads = new Map<number, number>();
  private readonly refused = new Map<number, string>();
  private readonly freeTimes: number[] = [];
  private reserve = 0;
  private repairs = 0;
  private problem: SearchProblem;
  private slots: Slot[];

  /** The mission has the scenario's own goals, of which `goals` are the settings. */
  constructor(
    mission: Mission,
    goals: readonly GoalSettings[],
    activities: readonly ActivitySettings[],
    planner: PlannerSettings,
    startsOnGoal = false,
  ) {
    const finder = new OpportunityFinder(mission, planner.constraints, new EventFinder(mission.orbit));
    const anywhere = new Reference();
    this.mission = mission;
    this.goals = goals;
    this.startsOnGoal = startsOnGoal;
    this.turns = new Timeline(mission, planner).turns;
    this.longestTurn = this.turns.safe(anywhere, Object.assign(new Reference(), { kind: 'attitude' }), 0);
    this.found = new Map(buildRequests(activities, mission).map((request) => [request, finder.find(request)]));
    this.problem = this.pose();
    this.slots = this.search();
  }

  schedule(): Schedule {
    const { mission, slots } = this;
    const { goals, indices } = this.writtenGoals();
    if (goals.length > MAX_GOALS) {
      const message = `make ${goals.length} goals, which is over the limit of ${MAX_GOALS}; schedule fewer days at a time`;
      throw new InputError({ path: ['activities'], message });
    }
    const placed = slots.map(({ from, to, opportunity: { request, window, pinned } }, i) => {
      const { index, name, settings } = request;
      return { activity: index, name, goal: indices[i], from, to, value: settings.value, window, pinned };
    });
    return {
      value: placed.reduce((sum, { value }) => sum + value, 0),
      asked: [...this.found.keys()].reduce((sum, { settings }) => sum + settings.value * settings.count, 0),
      placed,
      leftOut: this.omissions(),
      goals: JSON.parse(JSON.stringify(goals)) as JsonObject[],
      ...(this.startsOnGoal &&
        JSON.stringify(goals[0]) !== JSON.stringify(this.goals[0]) && { initial: inertialStart(mission) }),
    };
  }

  /** Of the fixed starts that the schedule does not have. */
  warnings(): Problem[] {
    return [...this.found].flatMap(([request, { opportunities }]) =>
      (request.settings.start_s ?? []).flatMap((start, i) => {
        if (this.slots.some(({ from, opportunity }) => opportunity.request === request && from === start)) return [];
        const cause = opportunities.some(({ pinned, earliest }) => pinned && earliest === start)
          ? 'it cannot be flown then'
          : 'it does not fit into a usable window then';
        const message = `${request.name} does not start at ${formatSeconds(start)}, because ${cause}`;
        return [{ path: ['activities', request.index, 'start_s', i], message }];
      }),
    );
  }

  /** Takes the verdict on a plan of the present schedule. Returns false if no fault in it is the schedule's. */
  repair(assessment: Assessment): boolean {
    const before = this.schedule();
    const { slots, longestTurn, problem } = this;
    const { blamed, unreached, lackingEnergy } = blame(assessment, before, slots, longestTurn, problem.energy);
    const searches = this.repairs++ < SEARCHING_REPAIRS;
    this.freeTimes.push(...unreached);
    this.reserve += RESERVE_FACTOR * lackingEnergy;
    for (const [{ opportunity }, { fault, needsTime }] of blamed) {
      const { windowId } = opportunity;
      if (!needsTime && searches) continue;
      if (searches && !this.extraLeads.has(windowId)) this.extraLeads.set(windowId, EXTRA_LEAD * longestTurn);
      else this.refused.set(windowId, fault);
    }
    if (searches) {
      this.problem = this.pose();
      this.slots = this.search();
    } else {
      this.slots = slots.filter((slot) => !blamed.has(slot));
    }
    // Where there was time to spare, more changes nothing, and the next step is taken at once.
    return (
      JSON.stringify(this.writtenGoals().goals) !== JSON.stringify(before.goals) ||
      (searches && this.repair(assessment))
    );
  }

  private writtenGoals(): ReturnType<typeof writeGoals> {
    const { mission, goals, turns, freeTimes } = this;
    return writeGoals(this.slots, { mission, goals, turns, start: this.problem.transitions.start, freeTimes });
  }

  private pose(): SearchProblem {
    const { mission, longestTurn } = this;
    const { power } = mission.spacecraft;
    const transitions = new Transitions(mission, this.turns, this.extraLeads);
    const opportunities = [...this.found.values()]
      .flatMap((found) => found.opportunities)
      .filter(({ windowId }) => !this.refused.has(windowId));
    const energy = power && new EnergyBudget(mission, power, transitions, this.reserve);
    return { opportunities, transitions, energy, longestTurn };
  }

  private search(): Slot[] {
    let best = { slots: [] as Slot[], value: 0 };
    for (const optimism of OPTIMISMS) {
      const search = new BeamSearch(this.problem, optimism);
      const found = search.run();
      if (found.value > best.value) best = found;
      if (!search.isWorthRepeating) break;
    }
    return centreSlots(best.slots, this.problem);
  }

  private omissions(): Omission[] {
    return [...this.found].flatMap(([request, found]) => {
      const times = this.slots.filter(({ opportunity }) => opportunity.request === request).length;
      if (times >= request.settings.count) return [];
      return [
        {
          activity: request.index,
          name: request.name,
          times,
          ...explainOmission(found, this.slots, this.problem, this.refused),
        },
      ];
    });
  }
}

function inertialStart({ initialState }: Mission): JsonObject {
  return {
    frame: 'inertial',
    attitude: { quaternion_wxyz: [...quaternionAt(initialState)] },
    rate_deg_s: [...scale(vec3At(initialState, RATE_OFFSET), 1 / DEGREE)],
  };
}
