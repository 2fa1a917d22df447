import { formatPath } from '../input/InputError.ts';
import { isJsonObject, valueAt, withValueAt, type Json, type JsonObject } from '../input/json.ts';
import { DEGREE } from '../math/units.ts';
import type { Estimate, Identification } from './Identification.ts';

/** The scenario with each fitted value. All else stays as it was written. */
export function withFit(document: JsonObject, { inertia, estimates }: Identification): JsonObject {
  let edited = document;
  for (const { path, value, status } of estimates) {
    if (!path || status !== 'fitted') continue;
    const group = path.slice(0, 2);
    if (path[1] === 'inertia_kg_m2') edited = withValueAt(edited, group, inertia);
    else if (path[1] === 'wheels') edited = withValueAt(edited, path, value);
    else edited = withValueAt(withValueAt(edited, group, valueAt(edited, group) ?? [0, 0, 0]), path, value);
  }
  return edited;
}

function dispersionOf({ path, value, sigma, status }: Estimate): JsonObject[] {
  if (!path || status !== 'fitted' || !sigma) return [];
  const common = { path: formatPath(path) };
  if (typeof value !== 'number') return [{ type: 'axis_tilt', ...common, sigma_deg: sigma }];
  return [{ type: 'normal', ...common, sigma, ...(path.includes('friction') && { min: 0 }) }];
}

/** The fitted scenario, whose campaign draws each fitted value with its σ. Other dispersions of those fields are replaced. */
export function withUncertainty(document: JsonObject, identification: Identification): JsonObject {
  const added = identification.estimates.flatMap(dispersionOf);
  const overlaps = (dispersion: Json): boolean => {
    if (!isJsonObject(dispersion)) return false;
    const path = String(dispersion.path ?? (dispersion.type === 'inertia' ? 'spacecraft.inertia_kg_m2' : ' '));
    return added.some((other) => String(other.path).startsWith(path) || path.startsWith(String(other.path)));
  };
  const existing = valueAt(document, ['campaign', 'dispersions']);
  const kept = Array.isArray(existing) ? existing.filter((dispersion) => !overlaps(dispersion)) : [];
  return withValueAt(withFit(document, identification), ['campaign', 'dispersions'], [...kept, ...added]);
}

/** The line of `slewbench identify --json`. */
export function identificationRecord({
  inertia,
  inertiaSigma,
  estimates,
  residual,
  rows,
  spikes,
}: Identification): object {
  return {
    inertia_kg_m2: inertia,
    inertia_sigma_kg_m2: inertiaSigma,
    residual_before_deg_s: residual.before / DEGREE,
    residual_after_deg_s: residual.after / DEGREE,
    undetermined: estimates.filter(({ status }) => status === 'undetermined').map(({ label }) => label),
    values: estimates.map(({ path, ...estimate }) => ({ ...estimate, path: path ? formatPath(path) : null })),
    rows,
    spikes,
  };
}
