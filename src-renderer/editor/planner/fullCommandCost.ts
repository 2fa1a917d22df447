import type { Scenario } from '../../../src-core/scenario/scenarioSchema.ts';

/**
 * What the strongest actuator of a kind costs per knot at its hardware limit. The weights act on SI commands of very
 * different sizes, so this is the figure to compare. Undefined for any other setting, or with no such actuator.
 */
export function fullCommandCost({ spacecraft, planner }: Scenario, pass: number, weight: string): number | undefined {
  const cost = planner.passes.at(pass)?.cost;
  if (!cost) return undefined;
  const priced = (factor: number, limits: (number | undefined)[]): number | undefined => {
    const limit = Math.max(0, ...limits.map((each) => each ?? 0));
    return limit > 0 ? 0.5 * cost.control_mult * factor * limit ** 2 : undefined;
  };
  switch (weight) {
    case 'mtq_control_weight':
      return priced(
        cost[weight],
        spacecraft.magnetorquers.map((rod) => rod.max_dipole_A_m2),
      );
    case 'rw_control_weight':
      return priced(
        cost[weight],
        spacecraft.wheels.map((wheel) => wheel.max_torque_N_m),
      );
    case 'magic_control_weight':
      return priced(
        cost[weight],
        spacecraft.ideal_torquers.map((torquer) => torquer.max_torque_N_m),
      );
    default:
      return undefined;
  }
}
