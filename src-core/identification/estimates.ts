import type { Mat3 } from '../math/mat3.ts';
import { DEGREE } from '../math/units.ts';
import { vec3At } from '../math/vec3.ts';
import type { Spacecraft } from '../spacecraft/Spacecraft.ts';
import type { BodyFit } from './fitBody.ts';
import type { FrictionFit } from './fitFriction.ts';
import type { Estimate } from './Identification.ts';
import { ELEMENTS, type Group } from './parameters.ts';
import { matrixOf } from './physicalInertia.ts';

const XYZ = ['x', 'y', 'z'];
/** With a larger σ than these, a value that was not fitted could be anything. */
const USEFUL_SIGMA = { axis: 1 * DEGREE, shareOfSize: 0.02, steps: 0.5, shareOfTorque: 0.01 };

const rounded = (value: number): number => Number(value.toPrecision(6));

export function inertiaSigmaOf({ layout, values, sigmas }: BodyFit): Mat3 {
  const inertia = layout.inertia(values);
  const at = (i: number, j: number): number =>
    rounded(Math.sqrt(inertia[i][i] * inertia[j][j]) * (i === j ? sigmas[i] : 0.5 * sigmas[2 + i + j]));
  return matrixOf(at);
}

export function inertiaEstimates(fit: BodyFit, before: Mat3, after: Mat3): Estimate[] {
  const sigma = inertiaSigmaOf(fit);
  return ELEMENTS.map(([i, j], index) => ({
    label: `Inertia ${XYZ[i]}${XYZ[j]}`,
    path: ['spacecraft', 'inertia_kg_m2', i, j],
    unit: 'kg·m²',
    before: before[i][j],
    value: after[i][j],
    sigma: sigma[i][j],
    ...(fit.fitted.has(index)
      ? { status: 'fitted' }
      : { status: 'undetermined', reason: 'known torques change the rate too little about these axes' }),
  }));
}

/** Of each wheel's axis, the residual dipole and the time offset; and of a torque or a bias, if one was found. */
export function otherEstimates(fit: BodyFit, spacecraft: Spacecraft, hasField: boolean): Estimate[] {
  const { layout, values, sigmas, fitted, shift } = fit;
  const model = layout.model(values);
  const judged = (
    group: Exclude<Group, 'inertia'>,
    places: number[],
    useful: number,
    reason: string,
    unit = 1,
  ): Pick<Estimate, 'sigma' | 'status' | 'reason'> => {
    const indices = places.map((place) => layout.of[group][place]);
    const sigma = Math.max(...indices.map((i) => sigmas[i])) * layout.sizes[group];
    const status = fitted.has(indices[0]) ? 'fitted' : sigma < useful ? 'kept' : 'undetermined';
    return {
      sigma: sigma < Infinity ? rounded(sigma / unit) : null,
      status,
      ...(status === 'undetermined' && { reason }),
    };
  };
  const axes = spacecraft.wheels.map(({ axis }, i): Estimate => {
    const verdict = judged(
      'wheelAxes',
      [2 * i, 2 * i + 1],
      USEFUL_SIGMA.axis,
      'a tilt cannot be told from the products of inertia',
      DEGREE,
    );
    const value =
      verdict.status === 'fitted' ? vec3At(model.wheelAxes[i].map((part) => Number(part.toFixed(6)))) : axis;
    return {
      label: `Wheel ${i + 1} axis`,
      path: ['spacecraft', 'wheels', i, 'axis'],
      unit: '',
      before: axis,
      value,
      ...verdict,
    };
  });
  const whyNoDipole = hasField
    ? 'its torque is too small to be seen'
    : 'the field in body axes is not known: it needs a magnetometer, or the attitude and the orbit';
  const dipole = XYZ.map((name, k): Estimate => {
    const verdict = judged('residualDipole', [k], USEFUL_SIGMA.shareOfSize * layout.sizes.residualDipole, whyNoDipole);
    const before = spacecraft.residualDipole[k];
    const value = verdict.status === 'fitted' ? rounded(model.residualDipole[k]) : before;
    return {
      label: `Residual dipole ${name}`,
      path: ['spacecraft', 'residual_dipole_A_m2', k],
      unit: 'A·m²',
      before,
      value,
      ...verdict,
    };
  });
  const offset: Estimate = {
    label: 'Time offset of the wheels',
    unit: 's',
    before: 0,
    value: rounded(shift + model.timeOffset),
    ...judged('timeOffset', [0], USEFUL_SIGMA.steps * layout.sizes.timeOffset, 'the wheels change speed too little'),
  };
  const found = (
    [
      ['steadyTorque', 'Steady torque', 'N·m', 1],
      ['gyroBias', 'Gyro bias', '°/s', DEGREE],
    ] as const
  ).flatMap(([group, label, unit, size]) =>
    XYZ.map((name, k): Estimate => ({
      label: `${label} ${name}`,
      unit,
      before: 0,
      value: rounded(model[group][k] / size),
      ...judged(group, [k], 0, '', size),
    })),
  );
  return [
    ...axes,
    ...dipole,
    ...(axes.length > 0 ? [offset] : []),
    ...found.filter(({ status }) => status === 'fitted'),
  ];
}

/** `whyNot` says why a wheel has no fit. */
export function frictionEstimates(
  { wheels }: Spacecraft,
  fits: readonly (FrictionFit | undefined)[],
  whyNot: string,
): Estimate[] {
  return wheels.flatMap((wheel, i) => {
    const kinds = [
      { name: 'Coulomb', field: 'coulomb_N_m', unit: 'N·m', before: wheel.coulombFriction, whole: wheel.maxCommand },
      {
        name: 'viscous',
        field: 'viscous_N_m_s',
        unit: 'N·m·s',
        before: wheel.viscousFriction,
        whole: (wheel.maxCommand * wheel.inertia) / wheel.maxMomentum,
      },
    ];
    return kinds.map(({ name, field, unit, before, whole }, k): Estimate => {
      const common = {
        label: `Wheel ${i + 1} ${name} friction`,
        path: ['spacecraft', 'wheels', i, 'friction', field],
        unit,
        before,
        value: before,
      };
      const fit = fits[i];
      if (!fit) return { ...common, sigma: null, status: 'undetermined', reason: whyNot };
      const [value, sigma] = [fit.values[k], rounded(fit.sigmas[k])];
      if (sigma > USEFUL_SIGMA.shareOfTorque * whole || fit.values.some((each, j) => each < -4 * fit.sigmas[j]))
        return {
          ...common,
          sigma,
          status: 'undetermined',
          reason: 'the commands do not explain the speeds closely enough',
        };
      // Each kind can stand in for the other, so they are changed together.
      const differs = kinds.some((kind, j) => Math.abs(Math.max(0, fit.values[j]) - kind.before) > 4 * fit.sigmas[j]);
      return differs
        ? { ...common, value: rounded(Math.max(0, value)), sigma, status: 'fitted' }
        : { ...common, sigma, status: 'kept' };
    });
  });
}
