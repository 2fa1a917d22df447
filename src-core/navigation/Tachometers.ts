import { WHEEL_OFFSET, type Spacecraft } from '../spacecraft/Spacecraft.ts';

/** They read speeds, so the believed momentum rests on the nominal inertia of each rotor. */
export class Tachometers {
  private readonly scales: Float64Array;

  constructor(truth: Spacecraft, nominal: Spacecraft) {
    this.scales = Float64Array.from(nominal.wheels, (wheel, i) => wheel.inertia / truth.wheels[i].inertia);
  }

  read(truth: Float64Array, believed: Float64Array): void {
    const { scales } = this;
    for (let i = 0; i < scales.length; i++) believed[WHEEL_OFFSET + i] = scales[i] * truth[WHEEL_OFFSET + i];
  }
}
