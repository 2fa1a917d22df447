import { RPM } from '../../math/units.ts';
import { WHEEL_OFFSET } from '../../spacecraft/Spacecraft.ts';
import { ANGLE, ONE, TORQUE, type SignalDescriptions } from './SignalDescription.ts';

const group = 'Actuators';
const held = { held: true, group };

/** What the controller asks for, and what the actuators make of it. */
export const controlSignals = {
  trackingError: {
    label: 'Angle from the plan',
    ...ANGLE,
    components: ONE,
    column: 'tracking_error_deg',
    group: 'Pointing',
    usual: true,
  },
  requestedTorque: { label: 'Requested torque', ...TORQUE, column: 'requested_torque_*_N_m', ...held },
  appliedTorque: { label: 'Applied torque', ...TORQUE, column: 'applied_torque_*_N_m', ...held, usual: true },
  wheelSpeed: {
    label: 'Wheel speed',
    unit: 'rad/s',
    components: 'wheel',
    shown: { unit: 'rpm', size: RPM },
    column: 'wheel#_rad_s',
    group,
    probe: ({
      state,
      mission: {
        spacecraft: { wheels },
      },
    }) => ({
      width: wheels.length,
      read(_t, out, at) {
        for (let i = 0; i < wheels.length; i++) out[at + i] = state[WHEEL_OFFSET + i] / wheels[i].inertia;
      },
    }),
  },
  wheelVoltage: { label: 'Wheel voltage', unit: 'V', components: 'wheel', column: 'wheel#_V', ...held, usual: true },
} satisfies SignalDescriptions;

export const commandSignals = {
  allocationShare: {
    label: 'Share of the request delivered (α)',
    unit: '',
    components: ONE,
    column: 'allocation_share',
    ...held,
    usual: true,
  },
  commandedWheelTorque: {
    label: 'Commanded wheel torque',
    unit: 'N·m',
    components: 'wheel',
    column: 'wheel#_commanded_N_m',
    ...held,
  },
} satisfies SignalDescriptions;
