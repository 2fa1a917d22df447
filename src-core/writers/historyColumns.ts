import { widthOf, type History } from '../history/History.ts';
import { SIGNALS, type SignalId } from '../history/signals.ts';
import { DEGREE } from '../math/units.ts';

export interface Column {
  readonly name: string;
  valueAt(row: number): number;
}

/**
 * Each signal's column name, in column order, with * for the component, and the size in SI of the unit it names.
 * Outside scripts rely on the names and on the order down to `illumination`.
 */
const COLUMNS: Readonly<Record<SignalId, readonly [pattern: string, unit?: number]>> = {
  attitude: ['q*'],
  rate: ['w*_rad_s'],
  wheelMomentum: ['wheel*_N_m_s'],
  rodCommand: ['rod*_A_m2'],
  wheelCommand: ['wheel*_N_m'],
  torquerCommand: ['torquer*_N_m'],
  error: ['error_deg', DEGREE],
  position: ['*_km', 1e3],
  field: ['b*_T'],
  sun: ['sun_*'],
  illumination: ['illumination'],

  errorMrp: ['error_mrp_*'],
  rateError: ['rate_error_*_rad_s'],
  velocity: ['v*_km_s', 1e3],
  estimatedAttitude: ['estimated_q*'],
  estimatedRate: ['estimated_w*_rad_s'],
  estimatedField: ['measured_body_b*_T'],
  estimatedPosition: ['estimated_*_km', 1e3],
  estimatedVelocity: ['estimated_v*_km_s', 1e3],
  estimatedSun: ['estimated_sun_*'],
  estimatedDeltaV: ['estimated_delta_v*_m_s'],
  knowledgeError: ['knowledge_error_deg', DEGREE],
  trackingError: ['tracking_error_deg', DEGREE],
  requestedTorque: ['requested_torque_*_N_m'],
  appliedTorque: ['applied_torque_*_N_m'],
  wheelSpeed: ['wheel*_rad_s'],
  wheelVoltage: ['wheel*_V'],
  gravityGradientTorque: ['gravity_gradient_*_N_m'],
  dragTorque: ['drag_*_N_m'],
  solarTorque: ['solar_pressure_*_N_m'],
  residualDipoleTorque: ['residual_dipole_*_N_m'],
  constantTorque: ['constant_torque_*_N_m'],
  allocationShare: ['allocation_share'],
};

/** The columns of those signals, of all by default, that the history has. */
export function historyColumns(history: History, ids = Object.keys(COLUMNS) as readonly SignalId[]): Column[] {
  return ids.flatMap((id) => {
    const values = history.signals[id];
    if (!values) return [];
    const [pattern, unit = 1] = COLUMNS[id];
    const { components } = SIGNALS[id];
    const width = widthOf(history, id);
    return Array.from({ length: width }, (_, i) => ({
      name: pattern.replace('*', typeof components === 'string' ? String(i + 1) : components[i]),
      valueAt: (row: number) => values[row * width + i] / unit,
    }));
  });
}
