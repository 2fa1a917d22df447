import { ANGLE, FIELD, RATE, XYZ, type SignalDescriptions } from './SignalDescription.ts';

const group = 'Navigation';

export const estimatorSignals = {
  knowledgeErrorAxes: {
    label: 'Knowledge error about the body axes',
    ...ANGLE,
    components: XYZ,
    column: 'knowledge_error_*_deg',
    group,
    usual: true,
  },
  attitudeSigma: {
    label: 'Attitude uncertainty of the estimator (1σ)',
    ...ANGLE,
    components: XYZ,
    column: 'sigma_*_deg',
    group,
  },
  attitudeNees: {
    label: 'Normalised squared knowledge error (NEES)',
    unit: '',
    components: [''],
    column: 'attitude_nees',
    group,
  },
  estimatedGyroBias: {
    label: 'Estimated gyro bias',
    ...RATE,
    components: 'gyro',
    parts: XYZ,
    column: 'gyro#_bias_*_rad_s',
    group,
    usual: true,
  },
  estimatedMagnetometerBias: {
    label: 'Estimated magnetometer bias',
    ...FIELD,
    components: 'magnetometer',
    parts: XYZ,
    column: 'magnetometer#_bias_*_T',
    group,
  },
  sensorResidual: {
    label: 'Sensor residual, in sigmas',
    unit: '',
    components: 'sensor',
    sparse: true,
    column: 'sensor#_residual',
    group,
  },
} satisfies SignalDescriptions;
