import type { Orbit } from '../environment/Orbit.ts';
import type { NavigationOffsets } from '../guidance/NavigationOffsets.ts';
import { vectorProbe, type Probe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import { rotateBackInto } from '../math/inPlace.ts';

/** The believed position, velocity and direction to the Sun, for those of them that are in error. */
export function offsetProbes(orbit: Orbit, offsets: NavigationOffsets, inError: ReadonlySet<string>): Probes {
  const believed = (quantity: 'position' | 'velocity'): Probe =>
    vectorProbe((t, out) => {
      orbit[quantity](t, out);
      for (let k = 0; k < 3; k++) out[k] += offsets[quantity][k];
    });
  const probes: Probes = {};
  if (inError.has('position')) probes.estimatedPosition = believed('position');
  if (inError.has('velocity')) probes.estimatedVelocity = believed('velocity');
  if (inError.has('sun')) {
    probes.estimatedSun = vectorProbe((t, out) => {
      orbit.sun(t, out);
      rotateBackInto(offsets.sunCorrection, out, out);
    });
  }
  return probes;
}
