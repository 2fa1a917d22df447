import { resolveAxis } from '../../spacecraft/resolveAxis.ts';
import { InputError, type FieldPath, type Problem } from '../../input/InputError.ts';
import { DEGREE } from '../../math/units.ts';
import { ActuatorLayout } from '../../spacecraft/ActuatorLayout.ts';
import { inertiaFault } from '../../spacecraft/inertia.ts';
import { WHEEL_OFFSET, type Spacecraft } from '../../spacecraft/Spacecraft.ts';
import { believedInertia } from '../problem/believedModel.ts';
import { MAX_KNOTS, type PlannerSettings } from '../plannerSchema.ts';

/** A mission this long is usually planned in pieces, each with its own limit. One that is not is refused when it runs. */
const IN_PIECES = { longerThan: 3 * 3600, factor: 40 };

type Report = (message: string, ...path: FieldPath) => void;

/** Refuses settings that do not fit the spacecraft or each other; returns warnings of those that would do nothing. */
export function checkPlannerSettings(settings: PlannerSettings, spacecraft: Spacecraft, duration: number): Problem[] {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const refuse: Report = (message, ...path) => errors.push({ message, path: ['planner', ...path] });
  const warn: Report = (message, ...path) => warnings.push({ message, path: ['planner', ...path] });
  checkLimits(settings, spacecraft, refuse, warn);
  checkModel(settings, spacecraft, refuse, warn);
  checkSteps(settings, duration, refuse, warn);
  checkEarlierPlan(settings, spacecraft, refuse);
  if (errors.length > 0) throw new InputError(errors);
  return warnings;
}

function checkLimits({ constraints }: PlannerSettings, spacecraft: Spacecraft, refuse: Report, warn: Report): void {
  const { actuators } = new ActuatorLayout(spacecraft);
  const { u_max, wmax, cones, sun_limit_axis } = constraints;
  if (u_max && u_max.length !== actuators.length) {
    refuse(`needs one limit for each actuator: ${actuators.length}, not ${u_max.length}`, 'constraints', 'u_max');
  } else {
    u_max?.forEach((limit, i) => {
      if (limit * constraints.control_limit_scale <= actuators[i].maxCommand) return;
      const message = `lets the plan ask for more than the hardware’s ${actuators[i].maxCommand}, so it cannot be flown`;
      warn(message, 'constraints', 'u_max', i);
    });
  }
  if (wmax >= 1) warn(`is in rad/s, so this is ${Math.round(wmax / DEGREE)}°/s`, 'constraints', 'wmax');
  resolveAxis(spacecraft, sun_limit_axis, ['planner', 'constraints', 'sun_limit_axis']);
  cones.forEach((cone, i) => resolveAxis(spacecraft, cone.axis, ['planner', 'constraints', 'cones', i, 'axis']));
}

function checkModel({ disturbances }: PlannerSettings, spacecraft: Spacecraft, refuse: Report, warn: Report): void {
  const inertia = believedInertia(disturbances);
  const fault = inertia && inertiaFault(inertia, spacecraft.wheels);
  if (fault) refuse(fault, 'disturbances', 'J_est');

  const isLumped = disturbances.coeff_N === 3;
  const faces = spacecraft.faces.map((face) => face.area);
  const sizes = [
    ['plan_for_aero', isLumped ? 'drag_coeff' : 'spacecraft.faces', isLumped ? disturbances.drag_coeff : faces],
    ['plan_for_srp', isLumped ? 'srp_coeff' : 'spacecraft.faces', isLumped ? disturbances.srp_coeff : faces],
    ['plan_for_resdipole', 'res_dipole', disturbances.res_dipole ?? spacecraft.residualDipole],
    ['plan_for_prop', 'prop_torque', disturbances.prop_torque],
    ['plan_for_gendist', 'gendist_torque', disturbances.gendist_torque],
  ] as const;
  for (const [toggle, source, size] of sizes) {
    if (disturbances[toggle] && !size.some(Boolean))
      warn(`adds no torque until ${source} is set`, 'disturbances', toggle);
  }
  const needs = [
    ['drag_coeff', disturbances.plan_for_aero && isLumped, 'plan_for_aero is on and coeff_N is 3'],
    ['srp_coeff', disturbances.plan_for_srp && isLumped, 'plan_for_srp is on and coeff_N is 3'],
    ['res_dipole', disturbances.plan_for_resdipole, 'plan_for_resdipole is on'],
    ['prop_torque', disturbances.plan_for_prop, 'plan_for_prop is on'],
    ['gendist_torque', disturbances.plan_for_gendist, 'plan_for_gendist is on'],
  ] as const;
  for (const [name, acts, condition] of needs) {
    if (!acts && disturbances[name]?.some(Boolean)) warn(`acts only when ${condition}`, 'disturbances', name);
  }
}

function checkSteps(settings: PlannerSettings, duration: number, refuse: Report, warn: Report): void {
  const { passes, num_passes, preset, tvlqr } = settings;
  const most = duration > IN_PIECES.longerThan ? IN_PIECES.factor * MAX_KNOTS : MAX_KNOTS;
  const checkStep = (dt: number, ...path: FieldPath): void => {
    if (duration / dt <= most) return;
    const least = Number(((duration / most) * 1.005).toPrecision(3));
    refuse(`makes ${Math.ceil(duration / dt)} knots, over the limit of ${most}; use ${least} s or more`, ...path);
  };
  passes.forEach((pass, i) => checkStep(pass.dt, 'passes', i, 'dt'));
  if (tvlqr.dt_tvlqr > 0) checkStep(tvlqr.dt_tvlqr, 'tvlqr', 'dt_tvlqr');
  if (passes.length === 0) return;
  if ((num_passes ?? 0) > passes.length) refuse(`is more than the ${passes.length} given under passes`, 'num_passes');
  for (let i = num_passes ?? passes.length; i < passes.length; i++) {
    warn(`is not run, because “Passes to run” is ${num_passes}`, 'passes', i);
  }
  if (preset !== 'automatic') warn('chooses passes only when none are given', 'preset');
}

function checkEarlierPlan({ init_traj }: PlannerSettings, spacecraft: Spacecraft, refuse: Report): void {
  if (!init_traj.plan) return;
  const { t_s, states, commands } = init_traj.plan;
  const fits = (rows: number[][], width: number): boolean =>
    rows.length === t_s.length && rows.every((row) => row.length === width);
  if (!fits(states, WHEEL_OFFSET + spacecraft.wheels.length) || !fits(commands, new ActuatorLayout(spacecraft).count)) {
    refuse('was made for other actuators than this spacecraft’s; remove it or choose another run', 'init_traj', 'plan');
  } else if (t_s.some((time, i) => i > 0 && time <= t_s[i - 1])) {
    refuse('must increase', 'init_traj', 'plan', 't_s');
  } else if (states.some((state) => !(Math.abs(Math.hypot(...state.slice(0, 4)) - 1) < 1e-3))) {
    refuse('must each begin with a unit quaternion', 'init_traj', 'plan', 'states');
  }
}
