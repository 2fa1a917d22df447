import { scalarProbe, type Probe } from '../Probe.ts';
import { FIELD, ONE, POSITION, VELOCITY, XYZ, type LiveMotion, type SignalDescriptions } from './SignalDescription.ts';

const group = 'Orbit';

const sampled =
  (quantity: 'position' | 'velocity' | 'field' | 'sun') =>
  ({ mission: { orbit } }: LiveMotion): Probe => ({ width: 3, read: (t, out, at) => orbit[quantity](t, out, at) });

export const orbitSignals = {
  position: {
    label: 'Position (GCRF)',
    ...POSITION,
    components: XYZ,
    column: '*_km',
    group,
    probe: sampled('position'),
  },
  velocity: {
    label: 'Velocity (GCRF)',
    ...VELOCITY,
    components: XYZ,
    column: 'v*_km_s',
    group,
    probe: sampled('velocity'),
  },
  field: { label: 'Magnetic field (GCRF)', ...FIELD, components: XYZ, column: 'b*_T', group, probe: sampled('field') },
  sun: {
    label: 'Direction to the Sun (GCRF)',
    unit: '',
    components: XYZ,
    column: 'sun_*',
    group,
    probe: sampled('sun'),
  },
  illumination: {
    label: 'Illumination',
    unit: '',
    components: ONE,
    column: 'illumination',
    group,
    probe: ({ mission: { orbit } }) => scalarProbe((t) => orbit.illumination(t)),
  },
} satisfies SignalDescriptions;
