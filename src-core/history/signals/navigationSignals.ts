import {
  ANGLE,
  FIELD,
  ONE,
  POSITION,
  RATE,
  VELOCITY,
  WXYZ,
  XYZ,
  type SignalDescriptions,
} from './SignalDescription.ts';

const group = 'Navigation';
const vector = { components: XYZ, group };

/** What the flight software believes, where that differs from the truth. */
export const navigationSignals = {
  estimatedAttitude: { label: 'Estimated attitude', unit: '', components: WXYZ, column: 'estimated_q*', group },
  estimatedRate: { label: 'Estimated body rate', ...RATE, ...vector, column: 'estimated_w*_rad_s' },
  estimatedField: { label: 'Measured field (body)', ...FIELD, ...vector, column: 'measured_body_b*_T' },
  estimatedPosition: { label: 'Estimated position (GCRF)', ...POSITION, ...vector, column: 'estimated_*_km' },
  estimatedVelocity: { label: 'Estimated velocity (GCRF)', ...VELOCITY, ...vector, column: 'estimated_v*_km_s' },
  estimatedSun: { label: 'Estimated direction to the Sun (GCRF)', unit: '', ...vector, column: 'estimated_sun_*' },
  estimatedDeltaV: { label: 'Estimated accumulated Δv', unit: 'm/s', ...vector, column: 'estimated_delta_v*_m_s' },
  knowledgeError: {
    label: 'Attitude knowledge error',
    ...ANGLE,
    components: ONE,
    column: 'knowledge_error_deg',
    group,
    usual: true,
  },
} satisfies SignalDescriptions;
