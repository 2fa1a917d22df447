import type { History } from './History.ts';
import type { Probe } from './Probe.ts';
import type { Probes, SignalId } from './signals.ts';

/** Fills arrays that were sized before the run. With no signal to keep, it keeps no times either. */
export class Recorder {
  private readonly t: Float64Array;
  private readonly channels: readonly { id: SignalId; probe: Probe; values: Float64Array }[];
  private rows = 0;

  constructor(probes: Probes, wanted: readonly SignalId[], capacity: number) {
    this.channels = [...new Set(wanted)].flatMap((id) => {
      const probe = probes[id];
      return probe && probe.width > 0 ? [{ id, probe, values: new Float64Array(capacity * probe.width) }] : [];
    });
    this.t = new Float64Array(this.channels.length > 0 ? capacity : 0);
  }

  /** Does nothing if this time is already recorded. */
  record(t: number): void {
    const { channels, rows } = this;
    if (channels.length === 0 || (rows > 0 && this.t[rows - 1] === t)) return;
    this.t[rows] = t;
    for (let i = 0; i < channels.length; i++) {
      const { probe, values } = channels[i];
      probe.read(t, values, rows * probe.width);
    }
    this.rows++;
  }

  history(): History {
    const filled = (values: Float64Array, width: number): Float64Array =>
      this.rows === this.t.length ? values : values.slice(0, this.rows * width);
    const signals = this.channels.map(({ id, probe, values }) => [id, filled(values, probe.width)]);
    return { t: filled(this.t, 1), signals: Object.fromEntries(signals) };
  }
}
