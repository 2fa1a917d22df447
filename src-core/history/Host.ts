/** What the core, which has no clock and no I/O, needs from whoever runs a long computation. */
export interface Host<Progress> {
  /** Milliseconds on any steady clock. */
  now(): number;
  /** Polled often, so it must be cheap. */
  cancelled(): boolean;
  /** Called often; the host decides how much to pass on. */
  report?(progress: Progress): void;
}
