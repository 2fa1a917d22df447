import { widthOf, type History } from '../history/History.ts';
import { SIGNAL_IDS, SIGNALS, type SignalId } from '../history/signals.ts';
import { InputError } from '../input/InputError.ts';
import { float64Array } from './npy.ts';
import type { FolderItem, OrbitArrays } from './RunFolder.ts';

const TIME = 't_s';
const ORBIT_LABELS = [TIME, ...(['position', 'velocity', 'field', 'sun', 'illumination'] as const).map(labelOf)];

/** `wheel_momentum_N_m_s`, `attitude_wxyz`: each label says its unit or its order. */
function labelOf(id: SignalId): string {
  const { unit, components } = SIGNALS[id];
  const name = id.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const isQuaternion = typeof components !== 'string' && components[0] === 'w';
  const suffix = isQuaternion ? 'wxyz' : unit.replace(/[·/]/g, '_').replace('²', '2');
  return suffix ? `${name}_${suffix}` : name;
}

/** The times, then each signal with a row per time and a column per component. */
export function historyItems(history: History, prefix = ''): FolderItem[] {
  const rows = history.t.length;
  const signals = SIGNAL_IDS.flatMap((id) => {
    const values = history.signals[id];
    if (!values) return [];
    const isScalar = Array.isArray(SIGNALS[id].components) && SIGNALS[id].components.length === 1;
    return { label: prefix + labelOf(id), ...float64Array(values, isScalar ? [rows] : [rows, widthOf(history, id)]) };
  });
  return [{ label: prefix + TIME, ...float64Array(history.t) }, ...signals];
}

export function doublesOf(item: FolderItem | undefined, label: string): Float64Array {
  if (item?.values instanceof Float64Array) return item.values;
  throw new InputError(`The folder has no float64 item "${label}".`);
}

/** The reverse of `historyItems`, or undefined if no history has that prefix. */
export function historyOfItems(items: readonly FolderItem[], prefix = ''): History | undefined {
  const find = (label: string): Float64Array | undefined => {
    const item = items.find((candidate) => candidate.label === prefix + label);
    return item && doublesOf(item, item.label);
  };
  const t = find(TIME);
  const signals = SIGNAL_IDS.map((id) => [id, find(labelOf(id))]).filter(([, values]) => values);
  return t && { t, signals: Object.fromEntries(signals) };
}

export function orbitHistoryAmong(items: readonly FolderItem[], label: string, epoch: string): OrbitArrays {
  const own = items.filter((item) => ORBIT_LABELS.includes(item.label));
  return { label, epoch, arrays: Object.fromEntries(own.map((item) => [item.label, item])) };
}
