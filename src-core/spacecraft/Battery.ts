import type { Orbit } from '../environment/Orbit.ts';
import { dot3, rotateBackInto } from '../math/inPlace.ts';
import { ASTRONOMICAL_UNIT, SOLAR_FLUX } from '../orbit/constants.ts';
import { ActuatorLayout } from './ActuatorLayout.ts';
import type { Power, Spacecraft } from './Spacecraft.ts';

/** What the battery needs to know of one moment. The commands and the goal's load hold until the next. */
export interface PowerSample {
  readonly t: number;
  readonly state: Float64Array;
  readonly commands: Float64Array;
}

/** Integrates the net power, sample by sample: sunlight by the trapezoidal rule, and loads as held. */
export class Battery {
  /** In joules, between empty and full. */
  charge: number;
  /** In watts, at the latest sample. */
  generated = 0;
  load = 0;
  /** The load of the goal in force; the caller sets it before each sample. */
  goalLoad = 0;
  /** The energy that the loads asked of an empty battery, in joules. */
  shortfall = 0;
  readonly power: Power;
  private readonly orbit: Orbit;
  private readonly spacecraft: Spacecraft;
  private readonly layout: ActuatorLayout;
  private readonly normals: readonly Float64Array[];
  private readonly sun = new Float64Array(3);
  private time = NaN;

  constructor(spacecraft: Spacecraft, power: Power, orbit: Orbit) {
    this.spacecraft = spacecraft;
    this.power = power;
    this.orbit = orbit;
    this.layout = new ActuatorLayout(spacecraft);
    this.normals = power.panels.map(({ normal }) => Float64Array.from(normal));
    this.charge = power.initialCharge;
  }

  add(sample: PowerSample): void {
    const before = this.generated;
    const elapsed = sample.t - this.time;
    this.generate(sample);
    if (elapsed > 0) {
      const charge = this.charge + ((before + this.generated) / 2 - this.load) * elapsed;
      if (charge < 0) this.shortfall -= charge;
      this.charge = Math.min(this.power.capacity, Math.max(0, charge));
    }
    this.draw(sample);
    this.time = sample.t;
  }

  private generate({ t, state }: PowerSample): void {
    const { orbit, sun, normals } = this;
    const flux = solarFlux(orbit, t);
    this.generated = 0;
    if (flux === 0) return;
    orbit.sun(t, sun);
    rotateBackInto(state, sun, sun);
    for (let i = 0; i < normals.length; i++) {
      this.generated += flux * this.power.panels[i].effectiveArea * Math.max(0, dot3(normals[i], sun));
    }
  }

  /** A coil's loss goes with the square of its current; a motor's draw is taken to go with its torque. */
  private draw({ t, commands }: PowerSample): void {
    const { rods, wheels } = this.spacecraft;
    let load = this.power.baseLoad + this.goalLoad;
    for (let i = 0; i < rods.length; i++) {
      load += (rods[i].fullPower ?? 0) * (commands[this.layout.rods.offset + i] / rods[i].maxCommand) ** 2;
    }
    for (let i = 0; i < wheels.length; i++) {
      const { fullPower = 0, idlePower = 0, maxCommand, failsAt } = wheels[i];
      if (t < failsAt) load += idlePower + (fullPower * Math.abs(commands[this.layout.wheels.offset + i])) / maxCommand;
    }
    this.load = load;
  }
}

/** In W/m², at the spacecraft. */
export function solarFlux(orbit: Orbit, t: number): number {
  const illumination = orbit.illumination(t);
  return illumination === 0 ? 0 : SOLAR_FLUX * illumination * (ASTRONOMICAL_UNIT / orbit.sunDistance(t)) ** 2;
}
