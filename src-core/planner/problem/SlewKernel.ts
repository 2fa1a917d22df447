import { cross, dot } from '../../math/vec3.ts';
import type { PassSettings } from '../settings/passSchema.ts';
import type { ControlProblem } from '../solver/ControlProblem.ts';
import { Kernel, Workspace } from '../solver/Kernel.ts';
import { solverArrayLengths, widthsOf } from '../solver/Riccati.ts';
import { DisturbanceProbe } from './DisturbanceProbe.ts';
import type { Manoeuvre } from './Manoeuvre.ts';
import { KERNEL_BASE64 } from './slewKernel.generated.ts';
import { JACOBIAN_ACCURACY, LIMIT_SAMPLING, SNAPSHOT_INTERVALS, SUBSTEPS } from './tuning.ts';

/** The functions of src-kernel/slew/interval.ts, which describes them. */
export interface SlewKernel {
  prepareForcing(): void;
  fly(k: number): number;
  flyPolicy(stepSize: number): number;
  measureClearance(k: number): void;
  findPeak(limit: number, substeps: number): number;
  writeSnapshot(stride: number, rows: number): void;
  expandKnot(k: number): void;
  lineariseInterval(k: number): void;
  beginInterval(k: number, asFlown: boolean): number;
  lineariseSubstep(k: number, substep: number, count: number): void;
  beginSpan(t: number, span: number, tolerance: number, turnPerStep: number): number;
  step(t: number, dt: number): void;
}

const KERNEL = new Kernel<SlewKernel>(KERNEL_BASE64);

type Sizes = Pick<
  ControlProblem,
  'intervals' | 'stateSize' | 'errorSize' | 'commandSize' | 'constraintCount' | 'termCount'
>;

export type SlewWorkspace = ReturnType<typeof slewWorkspace>;
export type SlewArrays = SlewWorkspace['arrays'];

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The names are the type.
export function slewWorkspace({ layout, field, limits }: Manoeuvre, sizes: Sizes) {
  const { intervals, stateSize, commandSize: m } = sizes;
  const { errorWidth, width } = widthsOf(sizes);
  const knots = intervals + 1;
  const wheels = layout.wheels.count;
  return new Workspace({
    // The spacecraft: see `loadSpacecraft`.
    inertia: 9,
    compliance: 9,
    dipoles: 3 * m,
    wheelTorques: 3 * m,
    directTorques: 3 * m,
    wheelAxes: 3 * wheels,
    commandScales: m,
    rotorInertia: wheels,
    maxMomentum: wheels,
    stateBounds: 3 + wheels,
    fieldTable: field.rows.length,
    // See DisturbanceProbe and LimitSampler.
    probe: 5,
    disturbance: 3,
    disturbanceSlopes: 36,
    clearance: 2,
    limitNorms: 4 * limits.length,
    limitMargins: limits.length,
    watchesAttitude: limits.length,
    applies: knots * limits.length,
    limitValues: (SUBSTEPS.most + 1) * limits.length,
    peakWeights: 4,
    // Each knot's goal and weights: see loadCosts.ts.
    times: knots,
    goalKinds: knots,
    goalAttitudes: 4 * knots,
    goalAxes: 3 * knots,
    goalDirections: 3 * knots,
    goalRates: 3 * knots,
    goalMomenta: wheels * knots,
    angleWeights: knots,
    rateErrorWeights: knots,
    rateWeights: knots,
    closingWeights: knots,
    shares: knots,
    effortWeights: m,
    // The path that is expanded, and the one that is being flown.
    nominalStates: knots * stateSize,
    states: knots * stateSize,
    commands: intervals * m,
    constraints: intervals * sizes.constraintCount,
    terms: sizes.termCount,
    snapshot: (SNAPSHOT_INTERVALS + 1) * (stateSize + m + 2),
    state: stateSize,
    command: m,
    // The kernel's scratch space.
    deviation: errorWidth,
    held: 9,
    spinDown: wheels,
    field: 9,
    stages: 36,
    matrices: 72,
    forcing: 12 * width,
    vectors: 18,
    /** The state after each sub-step of the interval that was last flown. */
    samples: SUBSTEPS.most * stateSize,
    ...solverArrayLengths(sizes),
  });
}

/** `accuracy` is the error allowed in flying one interval, in radians. */
export function startSlewKernel(
  manoeuvre: Manoeuvre,
  { cost, ilqr }: PassSettings,
  sizes: Sizes,
  workspace: SlewWorkspace,
  accuracy: number,
  askLimits: (k: number, substeps: number) => void,
): SlewKernel {
  const { dynamics, layout, field, limits } = manoeuvre;
  const { intervals, stateSize, errorSize, commandSize } = sizes;
  const [a, b, c] = dynamics.spacecraft.inertia;
  loadSpacecraft(manoeuvre, ilqr.state_bound, workspace.arrays);
  const probe = new DisturbanceProbe(dynamics.disturbances, workspace.arrays);
  const numbers = {
    intervals,
    stateSize,
    errorSize,
    commandSize,
    ...widthsOf(sizes),
    rodCount: layout.rods.count,
    wheelCount: layout.wheels.count,
    firstRod: layout.rods.offset,
    firstWheel: layout.wheels.offset,
    fieldRows: field.rows.length / 3,
    fieldRowsPerSecond: field.rowsPerSecond,
    isDisturbed: Number(dynamics.disturbances.length > 0),
    accuracy,
    jacobianAccuracy: Math.max(accuracy, JACOBIAN_ACCURACY),
    largestPhase: SUBSTEPS.largestPhase,
    shortestHold: SUBSTEPS.shortestHold,
    mostSubsteps: SUBSTEPS.most,
    turnPerSample: LIMIT_SAMPLING.turnPerSample,
    limitCount: limits.length,
    nearLimit: LIMIT_SAMPLING.near,
    largestCompliance: Math.hypot(...dynamics.compliance),
    determinant: dot(a, cross(b, c)),
    freesRoll: Number(manoeuvre.shaping.freeRoll ?? false),
    angleCostType: cost.ang_cost_func_type,
    huberDelta: cost.ang_cost_huber_delta,
    momentumWeight: cost.rw_AM_weight,
    momentumShare: cost.RWh_ok_mult,
    steepAbove: cost.RWh_max_mult,
    stictionWeight: cost.rw_stic_weight,
    stictionBand: cost.RWh_stiction_mult,
  };
  const kernel = KERNEL.start(workspace, numbers, { askDisturbances: (stage) => probe.answer(stage), askLimits });
  kernel.prepareForcing();
  return kernel;
}

function loadSpacecraft({ dynamics, layout, commandScale, field }: Manoeuvre, bound: number, arrays: SlewArrays): void {
  arrays.inertia.set(dynamics.inertia);
  arrays.compliance.set(dynamics.compliance);
  arrays.commandScales.set(commandScale);
  arrays.fieldTable.set(field.rows);
  // What a scaled command of 1 gives: a dipole or a torque, and for a wheel the torque that its rotor loses.
  layout.actuators.forEach(({ axis }, i) => {
    const { kind } = layout.groupOf(i);
    const effect = axis.map((component) => component * commandScale[i]);
    (kind === 'rod' ? arrays.dipoles : arrays.directTorques).set(effect, 3 * i);
    if (kind === 'wheel') arrays.wheelTorques.set(effect, 3 * i);
  });
  arrays.stateBounds.fill(bound);
  dynamics.spacecraft.wheels.forEach(({ axis, inertia, maxMomentum }, i) => {
    arrays.wheelAxes.set(axis, 3 * i);
    arrays.rotorInertia[i] = inertia;
    arrays.maxMomentum[i] = maxMomentum;
    arrays.stateBounds[3 + i] *= maxMomentum;
  });
}
