import type { RunView } from '../../src-core/api/project.ts';

/** Enough for a large comparison; a run's histories can take tens of megabytes. */
const MAX_RUNS = 24;

/** The runs read most lately. They are immutable, so a copy is never stale. */
export class RunCache {
  private readonly runs = new Map<number, Promise<RunView>>();
  private readonly fetch: (id: number) => Promise<RunView>;

  constructor(fetch: (id: number) => Promise<RunView>) {
    this.fetch = fetch;
  }

  get(id: number): Promise<RunView> {
    const run = this.runs.get(id) ?? this.fetch(id);
    // A map keeps the order of insertion, so its first key is the one unused for longest.
    this.runs.delete(id);
    this.runs.set(id, run);
    if (this.runs.size > MAX_RUNS) this.runs.delete([...this.runs.keys()][0]);
    run.catch(() => this.runs.delete(id));
    return run;
  }

  keepOnly(ids: readonly number[]): void {
    for (const id of this.runs.keys()) if (!ids.includes(id)) this.runs.delete(id);
  }
}
