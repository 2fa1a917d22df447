import { TORQUE, type SignalDescriptions } from './SignalDescription.ts';

const torque = { ...TORQUE, group: 'Disturbances' };

export const disturbanceSignals = {
  gravityGradientTorque: { label: 'Gravity-gradient torque', column: 'gravity_gradient_*_N_m', ...torque },
  dragTorque: { label: 'Drag torque', column: 'drag_*_N_m', ...torque },
  solarTorque: { label: 'Solar-pressure torque', column: 'solar_pressure_*_N_m', ...torque },
  residualDipoleTorque: { label: 'Residual-dipole torque', column: 'residual_dipole_*_N_m', ...torque },
  constantTorque: { label: 'Constant torque', column: 'constant_torque_*_N_m', ...torque },
} satisfies SignalDescriptions;
