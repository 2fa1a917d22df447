import { copyInto, turnBetweenInto } from '../math/inPlace.ts';

/** Reads one signal off the component that makes it. Reading changes nothing that the run depends on. */
export interface Probe {
  readonly width: number;
  read(t: number, out: Float64Array, at: number): void;
}

export function sliceProbe(source: Float64Array, from = 0, width = source.length - from): Probe {
  return { width, read: (_t, out, at) => copyInto(source, from, width, out, at) };
}

export function scalarProbe(valueAt: (t: number) => number): Probe {
  return { width: 1, read: (t, out, at) => void (out[at] = valueAt(t)) };
}

export function vectorProbe(compute: (t: number, out: Float64Array) => void): Probe {
  const value = new Float64Array(3);
  return {
    width: 3,
    read(t, out, at) {
      compute(t, value);
      copyInto(value, 0, 3, out, at);
    },
  };
}

/** The angle between two attitudes. */
export function angleProbe(from: Float64Array, to: Float64Array): Probe {
  const turn = new Float64Array(4);
  return scalarProbe(() => {
    turnBetweenInto(from, to, turn);
    return 2 * Math.atan2(Math.sqrt(turn[1] * turn[1] + turn[2] * turn[2] + turn[3] * turn[3]), turn[0]);
  });
}

/** One signal from several components of a kind, side by side. */
export function joinedProbe(probes: readonly Probe[]): Probe {
  return {
    width: probes.reduce((sum, { width }) => sum + width, 0),
    read(t, out, at) {
      for (let i = 0; i < probes.length; at += probes[i++].width) probes[i].read(t, out, at);
    },
  };
}
