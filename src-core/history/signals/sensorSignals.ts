import { FIELD, RATE, WXYZ, XYZ, type SignalDescriptions } from './SignalDescription.ts';

const group = 'Sensors';
const reading = { sparse: true, group };
const vector = { parts: XYZ, ...reading };

/** The readings as flight software gets them, which makes a flight's CSV a sensor log. NaN is no reading. */
export const sensorSignals = {
  gyroReading: { label: 'Gyro reading', ...RATE, components: 'gyro', column: 'gyro#_*_rad_s', ...vector },
  magnetometerReading: {
    label: 'Magnetometer reading',
    ...FIELD,
    components: 'magnetometer',
    column: 'magnetometer#_*_T',
    ...vector,
  },
  sunCellReading: { label: 'Sun cell reading', unit: '', components: 'sun_cell', column: 'sun_cell#', ...reading },
  sunSensorReading: {
    label: 'Sun sensor reading',
    unit: '',
    components: 'sun_sensor',
    column: 'sun_sensor#_*',
    ...vector,
  },
  starTrackerReading: {
    label: 'Star tracker reading',
    unit: '',
    components: 'star_tracker',
    parts: WXYZ,
    column: 'star_tracker#_q*',
    ...reading,
  },
  horizonReading: { label: 'Horizon sensor reading', unit: '', components: 'horizon', column: 'horizon#_*', ...vector },
  gpsReading: {
    label: 'GPS reading (m and m/s, GCRF)',
    unit: '',
    components: 'gps',
    parts: ['x_m', 'y_m', 'z_m', 'vx_m_s', 'vy_m_s', 'vz_m_s'],
    column: 'gps#_*',
    ...reading,
  },
  sensorBlind: {
    label: 'Sensor blind (1) or failed (2)',
    unit: '',
    components: 'sensor',
    column: 'sensor#_blind',
    held: true,
    group,
  },
  gyroBias: {
    label: 'True gyro bias',
    ...RATE,
    components: 'gyro',
    parts: XYZ,
    column: 'true_gyro#_bias_*_rad_s',
    group,
  },
  magnetometerBias: {
    label: 'True magnetometer bias',
    ...FIELD,
    components: 'magnetometer',
    parts: XYZ,
    column: 'true_magnetometer#_bias_*_T',
    group,
  },
} satisfies SignalDescriptions;
