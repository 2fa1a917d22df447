import { inheritedDisplay } from '../../src-core/campaign/CampaignDisplay.ts';
import type { CampaignSummary } from '../../src-core/campaign/CampaignSummary.ts';
import type { Ensemble } from '../../src-core/campaign/Ensemble.ts';
import type { MemberOutcome, MemberResult } from '../../src-core/campaign/Member.ts';
import { tabulateMembers, type MemberTable } from '../../src-core/campaign/MemberTable.ts';
import { countCriteria, verdictLength } from '../../src-core/campaign/MemberVerdict.ts';
import { OUTCOME_IDS } from '../../src-core/campaign/outcomes.ts';
import { prepareCampaign, type Campaign } from '../../src-core/campaign/prepareCampaign.ts';
import { retainedTimes, type Component, type Retention } from '../../src-core/campaign/retention.ts';
import { Tally } from '../../src-core/campaign/Tally.ts';
import { SIGNALS, type SignalId } from '../../src-core/history/signals.ts';
import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import type { CampaignRunInfo, FlownPlan } from '../../src-core/run/Run.ts';
import { parseScenario } from '../../src-core/scenario/checkScenario.ts';
import { VERSION } from '../installation.ts';
import { planFlownBy } from '../storage/planFlownBy.ts';
import type { ProjectFile } from '../storage/ProjectFile.ts';
import { damaged } from '../storage/storageError.ts';
import type { Ledger } from './runCampaign.ts';

interface MemberRow {
  member: number;
  figures: Uint8Array;
  drawn: Uint8Array;
  failure: string | null;
  verdict: Uint8Array | null;
}

const bytesOf = (array: Float32Array | Float64Array): Uint8Array =>
  new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** A copy, since a blob need not be aligned. */
const bufferOf = (bytes: Uint8Array): ArrayBuffer => new Uint8Array(bytes).buffer;

/** The members of one campaign in a project file. */
export class CampaignStore implements Ledger {
  readonly runId: number;
  readonly #project: ProjectFile;
  readonly #info: CampaignRunInfo;
  #computeMs: number;
  #campaign: Campaign | undefined;

  constructor(project: ProjectFile, runId: number) {
    const info = project.runInfo(runId);
    if (info.kind !== 'campaign') throw new InputError(`Run ${runId} is a ${info.kind}, not a campaign`);
    this.runId = runId;
    this.#project = project;
    this.#info = info;
    this.#computeMs = info.computeMs;
  }

  /** Adds a campaign with no results yet. `campaign` is the one prepared from `scenario`. */
  static create(
    project: ProjectFile,
    scenarioId: number,
    scenario: JsonObject,
    campaign: Campaign,
    flownPlan?: FlownPlan,
  ): CampaignStore {
    const summary = new Tally(campaign).summary();
    const earlier = project.runs().findLast((run) => run.kind === 'campaign' && run.scenarioId === scenarioId);
    const display = earlier && inheritedDisplay(earlier);
    const store = new CampaignStore(
      project,
      project.addRun({ scenarioId, kind: 'campaign', scenario, summary, computeMs: 0, flownPlan, display }),
    );
    store.#campaign = campaign;
    return store;
  }

  campaign(): Campaign {
    return (this.#campaign ??= prepareCampaign(parseScenario(this.#info.scenario).scenario, {
      plan: planFlownBy(this.#project, this.#info),
      schedule: this.#info.summary.schedule,
      ownCode: this.#info.summary.ownCode,
    }));
  }

  /** Runs of two versions in one campaign could not all be repeated. */
  campaignToResume(): Campaign {
    const { name, productVersion, summary } = this.#info;
    if (summary.ownCode)
      throw new InputError(
        `${name} was flown with ${summary.ownCode}. Resume it from the command line, with the same options`,
      );
    if (!summary.verdict)
      throw new InputError(`${name} was begun before runs were judged by the verdict. Start it afresh`);
    if (productVersion === VERSION) return this.campaign();
    throw new InputError(`${name} was begun by Slewbench ${productVersion}, and this is ${VERSION}. Start it afresh`);
  }

  add(results: readonly MemberResult[], summary: CampaignSummary, elapsedMs: number): void {
    this.#project.write((database) => {
      this.#project.updateSummary(this.runId, summary, this.#computeMs + elapsedMs);
      const addMember = database.prepare(
        'INSERT INTO campaign_members (run_id, member, figures, drawn, failure, verdict) VALUES (?, ?, ?, ?, ?, ?)',
      );
      const addSignal = database.prepare('INSERT INTO campaign_signals VALUES (?, ?, ?, ?)');
      for (const { member, figures, values, failure, verdict, signals } of results) {
        addMember.run(
          this.runId,
          member,
          bytesOf(new Float64Array(figures)),
          bytesOf(new Float64Array(values)),
          failure,
          verdict ? bytesOf(new Float64Array(verdict)) : null,
        );
        for (const [id, samples] of Object.entries(signals)) addSignal.run(this.runId, id, member, bytesOf(samples));
      }
    });
    this.#computeMs += elapsedMs;
  }

  outcomes(): MemberOutcome[] {
    const sql =
      'SELECT member, figures, drawn, failure, verdict FROM campaign_members WHERE run_id = ? ORDER BY member';
    const { runs, columns, verdict: judged } = this.#info.summary;
    const criteria = judged?.criteria.length;
    const rows = this.#project.read((database) => database.prepare<[number], MemberRow>(sql).all(this.runId));
    return rows.map(({ member, figures, drawn, failure, verdict }) => {
      const fits = figures.length === 8 * OUTCOME_IDS.length && drawn.length === 8 * columns.length;
      if (!fits || (verdict?.length ?? 0) % 8 !== 0 || member < 0 || member >= runs) throw this.#damaged(member);
      const numbers = (bytes: Uint8Array): number[] => [...new Float64Array(bufferOf(bytes))];
      const outcome = { member, figures: numbers(figures), values: numbers(drawn), failure };
      if (criteria === undefined) return outcome;
      const judgement = numbers(verdict ?? new Uint8Array());
      if (countCriteria(judgement) !== criteria || judgement.length < verdictLength(criteria))
        throw this.#damaged(member);
      return { ...outcome, verdict: judgement };
    });
  }

  members(): MemberTable {
    return tabulateMembers(this.#info.summary.columns, this.outcomes());
  }

  /** The signals that there are results for. One that does not apply, or that no run reached, is left out. */
  retention(): Retention {
    // Not from the campaign itself, whose stored plan may have been deleted since.
    const { scenario } = parseScenario(this.#info.scenario);
    const signals = [...new Set(scenario.campaign.retain.signals)];
    const times = retainedTimes(scenario, this.#info.summary.shortenedTo);
    const sql = 'SELECT length(samples) FROM campaign_signals WHERE run_id = ? AND signal = ? LIMIT 1';
    const sizeOf = this.#project.read((database) => database.prepare<[number, string], number>(sql).pluck());
    const widthOf = (id: SignalId): number => Math.floor((sizeOf.get(this.runId, id) ?? 0) / (4 * times.length));
    return { times, signals: signals.map((id) => ({ id, width: widthOf(id) })).filter(({ width }) => width > 0) };
  }

  /** Of every run that has the signal, or of those chosen. */
  ensemble(id: SignalId, component: Component, chosen?: readonly number[]): Ensemble {
    const { times, signals } = this.retention();
    const width = signals.find((signal) => signal.id === id)?.width ?? 0;
    if (width === 0) throw new InputError(`${this.#info.name} did not keep the signal "${SIGNALS[id].label}"`);
    if (component !== 'size' && component >= width) throw new InputError(`That signal has only ${width} components`);

    const where = 'FROM campaign_signals WHERE run_id = ? AND signal = ?';
    return this.#project.read((database) => {
      const stored = database.prepare<unknown[], number>(`SELECT member ${where} ORDER BY member`).pluck();
      const samplesOf = database.prepare<unknown[], Uint8Array>(`SELECT samples ${where} AND member = ?`).pluck();
      const wanted = chosen && new Set(chosen);
      const members = stored.all(this.runId, id).filter((member) => wanted?.has(member) ?? true);
      if (members.length > this.#info.summary.runs) throw this.#damaged(members[members.length - 1]);
      const samples = new Float32Array(members.length * times.length);
      const row = new Float32Array(times.length * width);
      members.forEach((member, run) => {
        const bytes = samplesOf.get(this.runId, id, member);
        if (bytes?.length !== row.byteLength) throw this.#damaged(member);
        bytesOf(row).set(bytes);
        for (let k = 0; k < times.length; k++) {
          samples[run * times.length + k] =
            component === 'size' ? sizeAt(row, k * width, width) : row[k * width + component];
        }
      });
      return { times, members, samples };
    });
  }

  #damaged(member: number): InputError {
    return damaged(this.#project.path, `run ${this.runId}: its member ${member} does not fit it`);
  }
}

function sizeAt(values: Float32Array, offset: number, width: number): number {
  let squared = 0;
  for (let i = offset; i < offset + width; i++) squared += values[i] * values[i];
  return Math.sqrt(squared);
}
