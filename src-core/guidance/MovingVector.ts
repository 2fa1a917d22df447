import { addCross, crossInto, dot3 } from '../math/inPlace.ts';

/** A vector with its first two time derivatives. */
export class MovingVector {
  readonly value = new Float64Array(3);
  readonly rate = new Float64Array(3);
  readonly acceleration = new Float64Array(3);

  negate(): void {
    for (let i = 0; i < 3; i++) {
      this.value[i] = -this.value[i];
      this.rate[i] = -this.rate[i];
      this.acceleration[i] = -this.acceleration[i];
    }
  }

  subtract(other: MovingVector): void {
    for (let i = 0; i < 3; i++) {
      this.value[i] -= other.value[i];
      this.rate[i] -= other.rate[i];
      this.acceleration[i] -= other.acceleration[i];
    }
  }

  /** Becomes its own unit vector. */
  normalise(): void {
    const { value, rate, acceleration } = this;
    const size = Math.sqrt(dot3(value, value));
    const sizeRate = dot3(value, rate) / size;
    const sizeAcceleration = (dot3(rate, rate) + dot3(value, acceleration) - sizeRate * sizeRate) / size;
    for (let i = 0; i < 3; i++) {
      value[i] /= size;
      rate[i] = (rate[i] - sizeRate * value[i]) / size;
      acceleration[i] = (acceleration[i] - 2 * sizeRate * rate[i] - sizeAcceleration * value[i]) / size;
    }
  }

  /** Becomes a × b; it must be neither of them. */
  setCross(a: MovingVector, b: MovingVector): void {
    crossInto(a.value, b.value, this.value);
    crossInto(a.rate, b.value, this.rate);
    addCross(a.value, b.rate, 1, this.rate);
    crossInto(a.acceleration, b.value, this.acceleration);
    addCross(a.rate, b.rate, 2, this.acceleration);
    addCross(a.value, b.acceleration, 1, this.acceleration);
  }

  /** Adds e × ė and its derivative: for a unit vector, the angular rate and acceleration that carry it along. */
  addTurn(angularRate: Float64Array, angularAcceleration: Float64Array): void {
    addCross(this.value, this.rate, 1, angularRate);
    addCross(this.value, this.acceleration, 1, angularAcceleration);
  }
}
