import { RATE_OFFSET, WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { sliceProbe } from '../Probe.ts';
import { ANGLE, ONE, RATE, WXYZ, XYZ, type SignalDescriptions } from './SignalDescription.ts';

const command = { held: true, group: 'Actuators', usual: true };

/** What every plan and every flight records. */
export const motionSignals = {
  attitude: {
    label: 'Attitude quaternion',
    unit: '',
    components: WXYZ,
    column: 'q*',
    group: 'Motion',
    probe: ({ state }) => sliceProbe(state, 0, 4),
  },
  rate: {
    label: 'Body rate',
    ...RATE,
    components: XYZ,
    column: 'w*_rad_s',
    group: 'Motion',
    usual: true,
    probe: ({ state }) => sliceProbe(state, RATE_OFFSET, 3),
  },
  wheelMomentum: {
    label: 'Wheel momentum',
    unit: 'N·m·s',
    components: 'wheel',
    column: 'wheel#_N_m_s',
    group: 'Actuators',
    usual: true,
    probe: ({ state }) => sliceProbe(state, WHEEL_OFFSET),
  },
  rodCommand: { label: 'Rod dipole', unit: 'A·m²', components: 'rod', column: 'rod#_A_m2', ...command },
  wheelCommand: { label: 'Wheel torque', unit: 'N·m', components: 'wheel', column: 'wheel#_N_m', ...command },
  torquerCommand: { label: 'Torquer torque', unit: 'N·m', components: 'torquer', column: 'torquer#_N_m', ...command },
  error: { label: 'Pointing error', ...ANGLE, components: ONE, column: 'error_deg', group: 'Pointing', usual: true },
  errorMrp: { label: 'Attitude error (MRP)', unit: '', components: XYZ, column: 'error_mrp_*', group: 'Pointing' },
  rateError: { label: 'Rate error', ...RATE, components: XYZ, column: 'rate_error_*_rad_s', group: 'Pointing' },
} satisfies SignalDescriptions;
