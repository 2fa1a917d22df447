import { goalAt, isFreeGoal, Reference, type Goal } from '../guidance/Goal.ts';
import type { Mission } from '../guidance/Mission.ts';
import { quaternionAt, rotate } from '../math/quaternion.ts';
import { clamp } from '../math/units.ts';
import { angleBetween, vec3At, type Vec3 } from '../math/vec3.ts';
import { solarFlux } from '../spacecraft/Battery.ts';
import type { Power } from '../spacecraft/Spacecraft.ts';
import type { Slot } from './Opportunity.ts';
import type { Transitions } from './Transitions.ts';

/** Seconds. An eclipse is then misplaced by five at most. */
const CELL = 10;
/** The share of the capacity that is kept above the least charge, for what the cells and the turns get wrong. */
const RESERVE = 0.005;
/** The share of their full power that the actuators are taken to draw on average. */
const ACTUATOR_DUTY = 0.2;

/** The joules by which the battery is behind where it would be with no activities, as of a cell. */
export interface Deficit {
  readonly energy: number;
  readonly cell: number;
}

export const NO_DEFICIT: Deficit = { energy: 0, cell: 0 };

interface Draw {
  readonly first: number;
  readonly last: number;
  readonly energy: number;
  readonly headroom: number;
}

/**
 * Follows the battery through a schedule in constant time for each activity. With no activities, the charge follows one
 * known curve. An activity puts the battery behind that curve, and only energy that a full battery would have spilled
 * makes that up again. Each turn is charged as if the panels stood at their worse angle throughout.
 */
export class EnergyBudget {
  readonly capacity: number;
  /** The battery falls under its limit even with no activities. */
  readonly isShortWhenIdle: boolean = false;
  private readonly mission: Mission;
  private readonly power: Power;
  private readonly transitions: Transitions;
  private readonly reference = new Reference();
  private readonly sun = new Float64Array(3);
  private readonly fluxes: Float64Array;
  /** With no activities: the watts from the panels less the goal's load, and the joules spilled before each cell. */
  private readonly gains: Float64Array;
  private readonly spilled: Float64Array;
  /** The largest deficit at each cell that never takes the battery under its limit. */
  private readonly headroom: Float64Array;
  private readonly litAreas = new Map<Goal, Map<number, number>>();
  private readonly draws = new Map<Slot, Draw>();

  /** `reserve` is the joules that a repair has added to the least charge. */
  constructor(mission: Mission, power: Power, transitions: Transitions, reserve: number) {
    const { duration, goals, orbit, spacecraft } = mission;
    const cells = Math.ceil(duration / CELL);
    this.mission = mission;
    this.power = power;
    this.transitions = transitions;
    this.capacity = power.capacity;
    this.fluxes = new Float64Array(cells).map((_, cell) => solarFlux(orbit, this.timeOf(cell)));
    this.gains = this.fluxes.map((_, cell) => {
      const goal = goalAt(goals, this.timeOf(cell));
      return this.fluxes[cell] * this.litArea(goal, this.timeOf(cell)) - (goal.load ?? 0);
    });

    const actuators = [...spacecraft.rods, ...spacecraft.wheels];
    const steadyLoad =
      power.baseLoad +
      actuators.reduce((sum, { fullPower = 0 }) => sum + ACTUATOR_DUTY * fullPower, 0) +
      spacecraft.wheels.reduce((sum, { idlePower = 0 }) => sum + idlePower, 0);
    const floor = power.leastCharge + RESERVE * power.capacity + reserve;
    this.spilled = new Float64Array(cells + 1);
    this.headroom = new Float64Array(cells + 1);
    for (let cell = 0, charge = power.initialCharge; cell <= cells; cell++) {
      this.headroom[cell] = Math.max(0, charge - floor);
      if (charge < power.leastCharge) this.isShortWhenIdle = true;
      if (cell === cells) break;
      charge += (this.gains[cell] - steadyLoad) * Math.min(CELL, duration - cell * CELL);
      this.spilled[cell + 1] = this.spilled[cell] + Math.max(0, charge - power.capacity);
      if (charge < 0) this.isShortWhenIdle = true;
      charge = clamp(charge, 0, power.capacity);
    }
    for (let cell = cells - 1; cell >= 0; cell--) {
      this.headroom[cell] = Math.min(this.headroom[cell], this.headroom[cell + 1] + this.spillIn(cell));
    }
  }

  /** What remains of a deficit at time t. */
  remaining({ energy, cell }: Deficit, t: number): number {
    const now = clamp(Math.floor(t / CELL), cell, this.fluxes.length);
    return Math.max(0, energy - (this.spilled[now] - this.spilled[cell]));
  }

  /** The deficit once the slot is done too; undefined if the battery would then fall under its limit, now or later. */
  after(deficit: Deficit, slot: Slot): Deficit | undefined {
    let draw = this.draws.get(slot);
    if (!draw) this.draws.set(slot, (draw = this.drawOf(slot)));
    const energy = this.remaining(deficit, draw.first * CELL) + draw.energy;
    return energy > draw.headroom ? undefined : { energy, cell: Math.max(deficit.cell, draw.last) };
  }

  allows(slots: readonly Slot[]): boolean {
    return (
      slots.reduce<Deficit | undefined>((deficit, slot) => deficit && this.after(deficit, slot), NO_DEFICIT) !==
      undefined
    );
  }

  private drawOf(slot: Slot): Draw {
    const { out, back } = this.transitions.excursion(slot);
    const begins = slot.from - slot.opportunity.request.lead;
    const first = Math.max(0, Math.floor(Math.min(begins, slot.from - out) / CELL));
    const last = Math.min(this.fluxes.length, Math.ceil((slot.to + back) / CELL));
    const [atEntry, atExit] = [slot.from, slot.to].map((t) => this.litArea(slot.goal, t));
    let energy = 0;
    let headroom = this.headroom[last];
    for (let cell = first; cell < last; cell++) {
      const held = clamp(Math.min(slot.to, (cell + 1) * CELL) - Math.max(begins, cell * CELL), 0, CELL);
      const t = this.timeOf(cell);
      const generated =
        this.fluxes[cell] * (t <= slot.from ? atEntry : t >= slot.to ? atExit : this.litAreaIn(slot.goal, cell));
      const lost = Math.max(0, this.gains[cell] - generated) * CELL + (slot.goal.load ?? 0) * held;
      energy += Math.max(0, lost - this.spillIn(cell));
      headroom = Math.min(headroom, this.headroom[cell]);
    }
    return { first, last, energy, headroom };
  }

  private litAreaIn(goal: Goal, cell: number): number {
    let known = this.litAreas.get(goal);
    if (!known) this.litAreas.set(goal, (known = new Map()));
    let area = known.get(cell);
    if (area === undefined) known.set(cell, (area = this.litArea(goal, this.timeOf(cell))));
    return area;
  }

  /** The effective area that is sure to face the Sun on the goal's reference, whatever a free roll does. */
  private litArea(goal: Goal, t: number): number {
    const { reference, sun } = this;
    if (isFreeGoal(goal)) return 0;
    goal.reference(t, reference);
    this.mission.orbit.sun(t, sun);
    const widestAngle = (normal: Vec3): number => {
      if (reference.kind === 'attitude')
        return angleBetween(rotate(quaternionAt(reference.attitude), normal), vec3At(sun));
      const sum = angleBetween(normal, vec3At(reference.axis)) + angleBetween(vec3At(reference.direction), vec3At(sun));
      return Math.min(sum, 2 * Math.PI - sum);
    };
    return this.power.panels.reduce(
      (sum, { normal, effectiveArea }) => sum + effectiveArea * Math.max(0, Math.cos(widestAngle(normal))),
      0,
    );
  }

  private spillIn(cell: number): number {
    return this.spilled[cell + 1] - this.spilled[cell];
  }

  private timeOf(cell: number): number {
    return Math.min((cell + 0.5) * CELL, this.mission.duration);
  }
}
