import { navigationSchema } from '../navigation/navigationSchema.ts';
import { sameJson } from '../input/sameJson.ts';
import type { Scenario } from './scenarioSchema.ts';

const DISTURBANCES = {
  gravity_gradient: 'Gravity gradient',
  drag: 'Drag',
  solar_pressure: 'Solar pressure',
  residual_dipole: 'Residual dipole',
  constant_torque_N_m: 'Constant torque',
} as const;

const FRICTION = /^spacecraft\.wheels\[\d+\]\.friction/;
const SENSOR = /^spacecraft\.sensors/;

interface ErrorSource {
  readonly label: string;
  readonly without: Scenario;
  /** No estimator may be flown, not even the user's own. */
  readonly isUnsensed?: boolean;
}

/** For each source of pointing error that a scenario has, the scenario without it. */
export function errorSources(scenario: Scenario, hasOwnEstimator: boolean): ErrorSource[] {
  const { spacecraft, simulation, true_values = {} } = scenario;
  const trueValues = (keep: (path: string) => boolean): Scenario['true_values'] =>
    Object.fromEntries(Object.entries(true_values).filter(([path]) => keep(path)));
  const flying = (changes: Partial<Scenario['simulation']>): Scenario => ({
    ...scenario,
    simulation: { ...simulation, ...changes },
  });
  const exact = navigationSchema.parse({});
  const hasFriction =
    spacecraft.wheels.some(({ friction }) => friction) || Object.keys(true_values).some((path) => FRICTION.test(path));
  const isModelError = (path: string): boolean => !FRICTION.test(path) && !SENSOR.test(path);
  const sources = [
    (hasOwnEstimator || simulation.estimator || !sameJson(simulation.navigation, exact)) && {
      label: 'Sensors',
      isUnsensed: true,
      without: flying({ estimator: undefined, navigation: exact }),
    },
    hasFriction && {
      label: 'Wheel friction',
      without: {
        ...scenario,
        spacecraft: { ...spacecraft, wheels: spacecraft.wheels.map((wheel) => ({ ...wheel, friction: undefined })) },
        true_values: trueValues((path) => !FRICTION.test(path)),
      },
    },
    ...Object.entries(DISTURBANCES).map(
      ([name, label]) =>
        simulation.disturbances[name as keyof typeof DISTURBANCES] && {
          label,
          without: flying({
            disturbances: { ...simulation.disturbances, [name]: name === 'constant_torque_N_m' ? undefined : false },
          }),
        },
    ),
    simulation.command_delay_steps > 0 && { label: 'Command delay', without: flying({ command_delay_steps: 0 }) },
    Object.keys(true_values).some(isModelError) && {
      label: 'Errors of the model',
      without: { ...scenario, true_values: trueValues((path) => !isModelError(path)) },
    },
  ];
  return sources.flatMap((source) => source || []);
}
