import { sliceProbe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import type { Estimator } from './Estimator.ts';

/** What an estimator says of itself, in a flight and over a log alike. */
export function estimatorProbes({ covariance, probes, field }: Estimator): Probes {
  const all: Probes = { ...probes, ...(field && { estimatedField: sliceProbe(field) }) };
  if (!covariance) return all;
  all.attitudeSigma = {
    width: 3,
    read(_t, out, at) {
      for (let k = 0; k < 3; k++) out[at + k] = Math.sqrt(covariance[4 * k]);
    },
  };
  return all;
}
