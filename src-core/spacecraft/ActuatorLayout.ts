import type { Actuator, Spacecraft } from './Spacecraft.ts';

/** In the order of the commands. */
export const ACTUATOR_KINDS = [
  {
    kind: 'rod',
    list: 'rods',
    field: 'magnetorquers',
    name: 'magnetorquer',
    quantity: 'dipole',
    unit: 'A·m²',
    signal: 'rodCommand',
  },
  {
    kind: 'wheel',
    list: 'wheels',
    field: 'wheels',
    name: 'wheel',
    quantity: 'torque',
    unit: 'N·m',
    signal: 'wheelCommand',
  },
  {
    kind: 'torquer',
    list: 'torquers',
    field: 'ideal_torquers',
    name: 'torquer',
    quantity: 'torque',
    unit: 'N·m',
    signal: 'torquerCommand',
  },
] as const;

export type ActuatorKind = (typeof ACTUATOR_KINDS)[number];

/** The actuators of one kind. Their commands are `count` numbers from `offset` on. */
export type ActuatorGroup = ActuatorKind & {
  readonly offset: number;
  readonly count: number;
  readonly actuators: readonly Actuator[];
};

/** Where each actuator's command lies in a command vector, with its bound, its name and its unit. */
export class ActuatorLayout {
  /** One for each kind, even if it is empty. */
  readonly groups: readonly ActuatorGroup[];
  readonly rods: ActuatorGroup;
  readonly wheels: ActuatorGroup;
  readonly torquers: ActuatorGroup;
  readonly actuators: readonly Actuator[];
  readonly count: number;
  /** The hardware's limits; Infinity where there is none. */
  readonly maxCommands: Float64Array;

  constructor(spacecraft: Pick<Spacecraft, ActuatorKind['list']>) {
    const all: Actuator[] = [];
    this.groups = ACTUATOR_KINDS.map((kind) => {
      const actuators = spacecraft[kind.list];
      const offset = all.length;
      all.push(...actuators);
      return { ...kind, offset, count: actuators.length, actuators };
    });
    [this.rods, this.wheels, this.torquers] = this.groups;
    this.actuators = all;
    this.count = all.length;
    this.maxCommands = Float64Array.from(all, ({ maxCommand }) => maxCommand);
  }

  groupOf(index: number): ActuatorGroup {
    const group = this.groups.find(({ offset, count }) => index >= offset && index < offset + count);
    if (!group) throw new RangeError(`There is no command ${index}`);
    return group;
  }

  /** Such as "wheel 2". */
  nameOf(index: number): string {
    const { name, offset } = this.groupOf(index);
    return `${name} ${index - offset + 1}`;
  }
}
