import type { Probe } from './Probe.ts';
import { commandSignals, controlSignals } from './signals/controlSignals.ts';
import { disturbanceSignals } from './signals/disturbanceSignals.ts';
import { estimatorSignals } from './signals/estimatorSignals.ts';
import { motionSignals } from './signals/motionSignals.ts';
import { navigationSignals } from './signals/navigationSignals.ts';
import { orbitSignals } from './signals/orbitSignals.ts';
import { powerSignals } from './signals/powerSignals.ts';
import { sensorSignals } from './signals/sensorSignals.ts';
import { telemetrySignals } from './signals/telemetrySignals.ts';
import type { LiveMotion, SignalDescription } from './signals/SignalDescription.ts';

export type { SignalDescription };

/** A new signal is a file under signals/ and a line at the end of this list, whose order is that of the CSV columns. */
const DESCRIPTIONS = {
  ...motionSignals,
  ...orbitSignals,
  ...navigationSignals,
  ...controlSignals,
  ...disturbanceSignals,
  ...commandSignals,
  ...powerSignals,
  ...sensorSignals,
  ...estimatorSignals,
  ...telemetrySignals,
};

export type SignalId = keyof typeof DESCRIPTIONS;

/** Everything that a run can record. Plots, exports and campaigns all take their names and units from here. */
export const SIGNALS: Readonly<Record<SignalId, SignalDescription>> = DESCRIPTIONS;

export const SIGNAL_IDS = Object.keys(SIGNALS) as SignalId[];

/** The signals that a component offers to the recorder. */
export type Probes = Partial<Record<SignalId, Probe>>;

/** Of those signals, all by default, that follow from the motion alone. */
export function motionProbes(motion: LiveMotion, ids: readonly SignalId[] = SIGNAL_IDS): Probes {
  const probes: Probes = {};
  for (const id of ids) {
    const probe = SIGNALS[id].probe?.(motion);
    if (probe) probes[id] = probe;
  }
  return probes;
}

/** For each column of a signal, the number of its actuator or sensor (0 if it is not numbered) and its component. */
function placesOf(id: SignalId, width: number): { number: number; part: string }[] {
  const { components, parts = [''] } = SIGNALS[id];
  if (typeof components !== 'string') return components.map((part) => ({ number: 0, part }));
  return Array.from({ length: width }, (_, i) => ({
    number: Math.floor(i / parts.length) + 1,
    part: parts[i % parts.length],
  }));
}

/** "x", "wheel 2", "star tracker 1 w" */
export function componentNames(id: SignalId, width: number): readonly string[] {
  const { components } = SIGNALS[id];
  if (typeof components !== 'string') return components;
  return placesOf(id, width).map(({ number, part }) => `${components.replace('_', ' ')} ${number} ${part}`.trim());
}

/** As a CSV file has them: "wx_rad_s", "wheel2_N_m", "star_tracker1_qw". */
export function columnNames(id: SignalId, width: number): string[] {
  return placesOf(id, width).map(({ number, part }) =>
    SIGNALS[id].column.replace('#', String(number)).replace('*', part),
  );
}
