import { InputError } from '../input/InputError.ts';
import { matrixProduct, transpose, type Mat3 } from '../math/mat3.ts';
import { fromEuler321, fromRotationVector, multiply, rotate, toMatrix } from '../math/quaternion.ts';
import type { Random } from '../math/Random.ts';
import { DEGREE } from '../math/units.ts';
import { dot, norm, scale, subtract, vec3At, type Vec3 } from '../math/vec3.ts';
import { EARTH_RADIUS } from '../orbit/constants.ts';
import type { DispersionSettings, DispersionType } from '../scenario/dispersionSchema.ts';
import type { Scenario } from '../scenario/scenarioSchema.ts';
import { inertiaFault } from '../spacecraft/inertia.ts';
import { boundedNormal } from './boundedNormal.ts';
import { ELEMENT_COLUMNS, START_COLUMN } from './columns.ts';
import { findField, INERTIA_PATH, type Field, type Leaf } from './findField.ts';

/** A dispersion that is ready to draw: it gives one value, in the field's unit, for each of its columns. */
export interface Sampler {
  readonly columns: readonly string[];
  draw(random: Random): readonly number[];
}

type Settings<Type extends DispersionType> = Extract<DispersionSettings, { type: Type }>;
type PerComponent = number | readonly number[];

const INERTIA_TRIES = 100;

function refuse(parameter: string, message: string): never {
  throw new InputError({ path: [parameter], message });
}

function spread(value: PerComponent, count: number, parameter: string): readonly number[] {
  if (typeof value === 'number') return Array<number>(count).fill(value);
  if (value.length !== count) refuse(parameter, `has ${value.length} numbers; give one, or one for each of ${count}`);
  return value;
}

function range(min: PerComponent, max: PerComponent, count: number, ending = ''): (readonly number[])[] {
  const ends = [spread(min, count, `min${ending}`), spread(max, count, `max${ending}`)];
  if (ends[0].some((low, i) => low > ends[1][i])) refuse(`max${ending}`, `is less than min${ending}`);
  return ends;
}

function numbersOf(field: Field): readonly Leaf[] {
  if (field.kind === 'numbers') return field.leaves;
  refuse('type', `${field.path} is an attitude; disperse it by uniform_attitude, uniform_euler or axis_tilt`);
}

function vectorOf(field: Field): { columns: string[]; nominal: Vec3 } {
  const leaves = numbersOf(field);
  if (leaves.length !== 3) refuse('type', `needs a vector of three numbers, and ${field.path} is not one`);
  return { columns: leaves.map(({ path }) => path), nominal: vec3At(leaves.map(({ nominal }) => nominal)) };
}

function attitudeColumns(field: Field, form: string, count: number): string[] {
  if (field.kind !== 'attitude') refuse('type', `needs an attitude, such as initial.attitude, not ${field.path}`);
  return Array.from({ length: count }, (_, i) => `${field.path}.${form}[${i}]`);
}

function eachComponent(settings: Settings<'uniform' | 'normal'>, field: Field): Sampler {
  const leaves = numbersOf(field);
  const { mode } = settings;
  const [min, max] = range(settings.min ?? -Infinity, settings.max ?? Infinity, leaves.length);
  const aboutNominal = mode !== 'absolute' || (settings.type === 'normal' && settings.mean === undefined);
  if (aboutNominal && leaves.some(({ nominal }) => Number.isNaN(nominal))) {
    refuse('path', `the scenario gives no ${field.path} to draw about; set it there, or draw absolute values`);
  }
  let drawOne = (random: Random, i: number): number => random.uniform(min[i], max[i]);
  if (settings.type === 'normal') {
    const centre = settings.mean ?? (mode === 'absolute' ? leaves.map(({ nominal }) => nominal) : 0);
    const mean = spread(centre, leaves.length, 'mean');
    const sigma = spread(settings.sigma, leaves.length, 'sigma');
    drawOne = (random, i) => boundedNormal(random, mean[i], sigma[i], min[i], max[i]);
  }
  return {
    columns: leaves.map(({ path }) => path),
    draw: (random) =>
      leaves.map(({ nominal }, i) => {
        const drawn = drawOne(random, i);
        return mode === 'absolute' ? drawn : mode === 'offset' ? nominal + drawn : nominal * (1 + drawn);
      }),
  };
}

function anyDirection(settings: Settings<'uniform_direction'>, field: Field): Sampler {
  const { columns, nominal } = vectorOf(field);
  const shortest = settings.min ?? (settings.max === undefined ? norm(nominal) : 0);
  const [[min], [max]] = range(shortest, settings.max ?? shortest, 1);
  if (max === 0) refuse('max', `${field.path} has no length to keep; give min and max`);
  return { columns, draw: (random) => scale(random.direction(), random.uniform(min, max)) };
}

function eulerAngles(settings: Settings<'uniform_euler'>, field: Field): Sampler {
  const [min, max] = range(settings.min_deg, settings.max_deg, 3, '_deg');
  return {
    columns: attitudeColumns(field, 'euler_321_deg', 3),
    draw: (random) => min.map((low, i) => random.uniform(low, max[i])),
  };
}

function tilt({ sigma_deg }: Settings<'axis_tilt'>, field: Field): Sampler {
  const turn = (random: Random): Vec3 => scale([random.normal(), random.normal(), random.normal()], sigma_deg * DEGREE);
  if (field.kind === 'attitude') {
    return {
      columns: attitudeColumns(field, 'quaternion_wxyz', 4),
      draw: (random) => multiply(field.nominal, fromRotationVector(turn(random))),
    };
  }
  const { columns, nominal } = vectorOf(field);
  if (norm(nominal) === 0) refuse('path', `${field.path} is zero, so it cannot be tilted`);
  const across = (v: Vec3): Vec3 => subtract(v, scale(nominal, dot(v, nominal) / dot(nominal, nominal)));
  return { columns, draw: (random) => rotate(fromRotationVector(across(turn(random))), nominal) };
}

function inertiaTensor(settings: Settings<'inertia'>, field: Field): Sampler {
  if (field.path !== INERTIA_PATH) refuse('path', `must be ${INERTIA_PATH} for this type`);
  const leaves = numbersOf(field);
  const [xx, xy, xz, yy, yz, zz] = leaves.map(({ nominal }) => nominal);
  const percent = spread(settings.sigma_percent, 3, 'sigma_percent');
  const absolute = spread(settings.sigma_kg_m2, 3, 'sigma_kg_m2');
  const angles = spread(settings.sigma_deg, 3, 'sigma_deg');
  const drawDiagonal = (random: Random): Mat3 => {
    const [x, y, z] = [xx, yy, zz].map((j, i) => j + Math.hypot((j * percent[i]) / 100, absolute[i]) * random.normal());
    return [
      [x, xy, xz],
      [xy, y, yz],
      [xz, yz, z],
    ];
  };
  return {
    columns: leaves.map(({ path }) => path),
    draw(random) {
      const turn = toMatrix(fromEuler321(vec3At(angles.map((sigma) => sigma * DEGREE * random.normal()).reverse())));
      // A tensor that no body can have says nothing of the design, so it is drawn again, not counted as a failure.
      let tensor = drawDiagonal(random);
      for (let tries = 1; tries < INERTIA_TRIES && inertiaFault(tensor, []); tries++) tensor = drawDiagonal(random);
      const [a, b, c] = matrixProduct(matrixProduct(turn, tensor), transpose(turn));
      return [a[0], a[1], a[2], b[1], b[2], c[2]];
    },
  };
}

function circularOrbit(settings: Settings<'circular_orbit'>): Sampler {
  if (settings.path !== 'orbit') refuse('path', 'must be orbit for this type');
  const { min_altitude_km: lowest, max_altitude_km: highest = lowest } = settings;
  range(lowest, highest, 1, '_altitude_km');
  const inclinations = range(settings.min_inclination_deg, settings.max_inclination_deg, 1, '_inclination_deg');
  const [from, to] = inclinations.map(([angle]) => Math.cos(angle * DEGREE));
  return {
    columns: ELEMENT_COLUMNS,
    draw: (random) => [
      EARTH_RADIUS / 1e3 + random.uniform(lowest, highest),
      0,
      Math.acos(random.uniform(from, to)) / DEGREE,
      random.uniform(0, 360),
      0,
      random.uniform(0, 360),
    ],
  };
}

function startTime({ path, min_s, max_s }: Settings<'start_time'>): Sampler {
  if (path !== 'start') refuse('path', 'must be start for this type');
  range(min_s, max_s, 1, '_s');
  return { columns: [START_COLUMN], draw: (random) => [Math.round(random.uniform(min_s, max_s) * 1e3) / 1e3] };
}

function fieldFor(scenario: Scenario, path: string): Field {
  if (path === 'start') refuse('type', 'the start is dispersed by start_time');
  try {
    return findField(scenario, path);
  } catch (error) {
    if (error instanceof InputError) refuse('path', error.message);
    throw error;
  }
}

/** Throws an InputError whose path is within the dispersion. */
export function buildSampler(settings: DispersionSettings, scenario: Scenario): Sampler {
  if (settings.type === 'circular_orbit') return circularOrbit(settings);
  if (settings.type === 'start_time') return startTime(settings);
  const field = fieldFor(scenario, settings.path);
  switch (settings.type) {
    case 'uniform':
    case 'normal':
      return eachComponent(settings, field);
    case 'uniform_direction':
      return anyDirection(settings, field);
    case 'uniform_attitude':
      return { columns: attitudeColumns(field, 'quaternion_wxyz', 4), draw: (random) => random.attitude() };
    case 'uniform_euler':
      return eulerAngles(settings, field);
    case 'axis_tilt':
      return tilt(settings, field);
    case 'inertia':
      return inertiaTensor(settings, field);
  }
}
