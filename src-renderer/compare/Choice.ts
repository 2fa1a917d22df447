/** Something to compare: a run, one stage of a plan, or an attitude history imported into a scenario. */
export type Choice =
  { readonly runId: number; readonly stage?: number } | { readonly scenarioId: number; readonly history: string };

export function keyOf(choice: Choice): string {
  return 'runId' in choice
    ? `run ${choice.runId} ${choice.stage ?? 'whole'}`
    : `history ${choice.scenarioId} ${choice.history}`;
}
