import { formatPath, formatProblem, InputError, type FieldPath, type Problem } from '../input/InputError.ts';
import { parsePath, withValueAt, type JsonObject } from '../input/json.ts';
import { placeProblems } from '../input/placeProblems.ts';
import { Random } from '../math/Random.ts';
import { DEGREE } from '../math/units.ts';
import { ERROR_GROUPS } from '../navigation/navigationSchema.ts';
import { DEFAULT_RUNS, type CampaignSettings } from '../scenario/campaignSchema.ts';
import { checkScenario, parseScenario } from '../scenario/checkScenario.ts';
import { checkPlanFits, lengthOf, type PlanToFly } from '../scenario/PlanToFly.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { hasActivities, scheduleScenario } from '../scenario/scheduleScenario.ts';
import { withSchedule, type Schedule } from '../schedule/Schedule.ts';
import { buildSampler, type Sampler } from './buildSampler.ts';
import type { CampaignBrief } from './CampaignBrief.ts';
import { ownerOf, SEED_COLUMN, shapeForColumns } from './columns.ts';
import { idleReason } from './idleReason.ts';
import { memberScenario } from './memberScenario.ts';
import { nominalCriteria } from './nominalCriteria.ts';
import { retainedTimes } from './retention.ts';
import { tableColumns, tableRows } from './tableValues.ts';

export interface Campaign {
  readonly runs: number;
  readonly tolerance: number;
  readonly brief: CampaignBrief;
  readonly schedule?: Schedule;
  readonly ownCode?: string;
  readonly warnings: readonly Problem[];
  /** A run's value for each column. It depends on nothing but the seed, the run and that column's own dispersion. */
  valuesOf(member: number): number[];
}

export interface CampaignOptions {
  /** Every run flies this plan with its own gains, and none plans for itself. */
  readonly plan?: PlanToFly;
  /** For a scenario with activities: the schedule that every run flies. By default that of the plan, or else a new one. */
  readonly schedule?: Schedule;
  /** Names the user's own controller or estimator, if the runs are flown with one. */
  readonly ownCode?: string;
}

/** Where some of the columns get their values: the table, a dispersion, or the noise seed. */
interface Source {
  readonly place: FieldPath;
  readonly columns: readonly string[];
  readonly known: boolean;
  valuesOf(member: number): readonly number[];
}

/** One signal of every run is held in memory to be drawn. */
const MAX_SAMPLES_OF_A_SIGNAL = 50e6;
/** How many runs are looked at before the start, to catch dispersions that no run survives or that never vary. */
const TRIAL_RUNS = 20;

/** Runs a step, and gives its complaints a place in the scenario. */
function at<T>(place: FieldPath, step: () => T): T {
  return placeProblems((problem) => ({ ...problem, path: [...place, ...(problem.path ?? [])] }), step);
}

function dispersionSources(scenario: Scenario, { dispersions, seed }: CampaignSettings): Source[] {
  const errors: Problem[] = [];
  const sources = dispersions.flatMap((dispersion, index) => {
    const place = ['campaign', 'dispersions', index];
    let sampler: Sampler;
    try {
      sampler = at(place, () => buildSampler(dispersion, scenario));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(...error.problems);
      return [];
    }
    const stream = formatPath(parsePath(dispersion.path));
    const valuesOf = (member: number): readonly number[] => sampler.draw(new Random(seed, member, stream));
    return { place, columns: sampler.columns, known: dispersion.known, valuesOf };
  });
  if (errors.length > 0) throw new InputError(errors);
  return sources;
}

function refuseOverlaps(sources: readonly Source[]): void {
  const owners = new Map<string, Source>();
  for (const source of sources) {
    for (const owner of source.columns.map(ownerOf)) {
      const first = owners.get(owner) ?? source;
      if (first !== source) {
        const remedy = first.place.includes('table')
          ? `give the table all of this dispersion's columns (${source.columns.join(', ')}), or remove the dispersion`
          : 'remove one of the two';
        const message = `${owner} is already set by ${formatPath(first.place)}; ${remedy}`;
        throw new InputError({ path: source.place, message });
      }
      owners.set(owner, source);
    }
  }
}

/** The table comes first, and takes the place of each dispersion that it covers, as an exported table does. */
function gatherSources(scenario: Scenario, settings: CampaignSettings, warnings: Problem[]): Source[] {
  const drawn = dispersionSources(scenario, settings);
  const { table } = settings;
  if (!table) return drawn;
  const place = ['campaign', 'table'];
  const columns = at([...place, 'columns'], () => tableColumns(table));
  const rows = at(place, () => tableRows(table, scenario.start));
  const owners = new Set(columns.map(ownerOf));
  const replaced = drawn.filter((source) => source.columns.every((column) => owners.has(ownerOf(column))));
  for (const source of replaced) warnings.push({ path: source.place, message: 'is not drawn: the table sets it' });
  const knownColumns = new Set(replaced.flatMap((source) => (source.known ? source.columns : [])));
  const parts = [true, false].map((known) => {
    const picked = [...columns.keys()].filter((i) => (table.known || knownColumns.has(columns[i])) === known);
    const valuesOf = (member: number): number[] => picked.map((i) => rows[member][i]);
    return { place, known, columns: picked.map((i) => columns[i]), valuesOf };
  });
  return [...parts.filter((part) => part.columns.length > 0), ...drawn.filter((source) => !replaced.includes(source))];
}

function isNoisy(navigation: Scenario['simulation']['navigation']): boolean {
  const sizes = ERROR_GROUPS.flatMap((group) => Object.entries(navigation[group]))
    .filter(([name]) => !name.startsWith('bound'))
    .map(([, size]) => size);
  return [sizes, navigation.noise_matrix, navigation.magnetometers.map(({ noise_T }) => noise_T)].flat(2).some(Boolean);
}

function noiseSource(scenario: Scenario, { seed, vary_noise }: CampaignSettings, sources: Source[]): Source[] {
  const columns = sources.flatMap((source) => source.columns);
  const noisy =
    scenario.spacecraft.sensors.length > 0 ||
    isNoisy(scenario.simulation.navigation) ||
    columns.some((c) => c.startsWith('simulation.navigation'));
  if (!vary_noise || !noisy || columns.includes(SEED_COLUMN)) return [];
  const valuesOf = (member: number): number[] => [new Random(seed, member, SEED_COLUMN).uint32()];
  return [{ place: ['campaign', 'vary_noise'], columns: [SEED_COLUMN], known: true, valuesOf }];
}

function idleWarnings(
  { place, columns, valuesOf }: Source,
  scenario: Scenario,
  runs: number,
  fliesStoredPlan: boolean,
): Problem[] {
  const idle = columns.flatMap((column) => {
    const reason = idleReason(column, scenario, fliesStoredPlan);
    return reason ? `${column.replace(/(\[\d+\])+$/, '')} cannot affect the run: ${reason}` : [];
  });
  const trials = Array.from({ length: Math.min(runs, TRIAL_RUNS) }, (_, member) => valuesOf(member).join());
  const constant = place[1] === 'dispersions' && trials.length > 1 && new Set(trials).size === 1;
  const messages = constant ? [...idle, 'gives every run the same value'] : idle;
  return [...new Set(messages)].map((message) => ({ path: place, message }));
}

function refuseIfNoRunIsValid({ runs, brief, valuesOf }: Campaign): void {
  let first: Problem | undefined;
  for (let member = 0; member < Math.min(runs, TRIAL_RUNS); member++) {
    const { errors } = checkScenario(memberScenario(brief, valuesOf(member)));
    if (errors.length === 0) return;
    first ??= errors[0];
  }
  const message = `its values make no valid scenario. In run 0, ${first && formatProblem(first)}`;
  throw new InputError({ path: ['campaign'], message });
}

function runCount({ runs, table }: CampaignSettings): number {
  if (!table) return runs ?? DEFAULT_RUNS;
  if (runs === undefined || runs <= table.rows.length) return runs ?? table.rows.length;
  throw new InputError({
    path: ['campaign', 'runs'],
    message: `is ${runs}, but the table has ${table.rows.length} rows`,
  });
}

/** Without the scenario that it was planned for, which has been compared once and need not be in every run. */
function planForMembers({ name, history, gains, summary }: PlanToFly): PlanToFly {
  return { name, history, gains, summary: { shortest: summary.shortest } };
}

/** The schedule is made once and takes the place of these, so a draw would land on some other goal. */
function refuseDrawnGoals(sources: readonly Source[]): void {
  const source = sources.find(({ columns }) => columns.some((column) => /^(goals|activities)\b/.test(column)));
  const message = 'cannot vary a goal or an activity, because every run flies the same schedule';
  if (source) throw new InputError({ path: source.place, message });
}

/** Checks a valid scenario's campaign, and makes it ready to draw. Throws an InputError with paths from the root. */
export function prepareCampaign(scenario: Scenario, options: CampaignOptions = {}): Campaign {
  const { plan, schedule } = options;
  if (!hasActivities(scenario)) return campaignOf(scenario, { ...options, schedule: undefined });
  const flown = schedule ?? plan?.summary.schedule ?? scheduleScenario(scenario).schedule;
  if (flown.placed.length === 0) {
    const message = 'none of them can be scheduled, so a campaign would prove nothing; schedule the day to see why';
    throw new InputError({ path: ['activities'], message });
  }
  return campaignOf(scenario, { ...options, schedule: flown });
}

/** The same checks, quickly enough to follow each edit: activities are not scheduled, so it is not for flying. */
export function previewCampaign(scenario: Scenario): Campaign {
  return campaignOf(scenario, {});
}

function campaignOf(scenario: Scenario, { plan, schedule, ownCode }: CampaignOptions): Campaign {
  const settings = scenario.campaign;
  const runs = runCount(settings);
  const warnings = plan ? checkPlanFits(scenario, plan) : [];
  const sources = gatherSources(scenario, settings, warnings);
  refuseOverlaps(sources);
  if (hasActivities(scenario)) refuseDrawnGoals(sources);
  const scheduled = schedule ? parseScenario(withSchedule(scenario, { schedule })).scenario : scenario;
  sources.push(...noiseSource(scenario, settings, sources));
  if (sources.length === 0 && runs > 1) {
    warnings.push({
      path: ['campaign', 'dispersions'],
      message: 'there are none, and no noise: every run is the same',
    });
  }

  const paths = sources.flatMap(({ columns }) => columns);
  let nominal = withValueAt(scheduled, ['campaign'], undefined);
  for (const source of sources) {
    nominal = at(source.place, () => shapeForColumns(nominal, source.columns));
    warnings.push(...idleWarnings(source, scheduled, runs, plan !== undefined));
  }
  const times = retainedTimes(scenario, plan?.summary.shortest ? lengthOf(plan) : undefined);
  if (settings.retain.signals.length > 0 && runs * times.length > MAX_SAMPLES_OF_A_SIGNAL) {
    const message = `is too many for ${runs} runs; keep at most ${Math.floor(MAX_SAMPLES_OF_A_SIGNAL / runs)}`;
    throw new InputError({ path: ['campaign', 'retain', 'samples'], message });
  }
  const known = new Set(sources.flatMap((source) => (source.known ? source.columns : [])));
  const campaign: Campaign = {
    runs,
    tolerance: scenario.tolerance_deg * DEGREE,
    warnings,
    schedule,
    ownCode,
    brief: {
      scenario: nominal as unknown as JsonObject,
      columns: paths.map((path) => ({ path, truthOnly: path.startsWith('spacecraft.') && !known.has(path) })),
      signals: [...new Set(settings.retain.signals)],
      times,
      criteria: nominalCriteria(scheduled, plan),
      ...(plan && { plan: planForMembers(plan) }),
    },
    // Adding zero turns −0, which JSON cannot carry to a worker or a replay, into 0.
    valuesOf: (member) => sources.flatMap((source) => source.valuesOf(member)).map((value) => value + 0),
  };
  refuseIfNoRunIsValid(campaign);
  return campaign;
}
