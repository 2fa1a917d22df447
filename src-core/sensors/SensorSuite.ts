import type { Mission } from '../guidance/Mission.ts';
import { joinedProbe, scalarProbe, sliceProbe, type Probe } from '../history/Probe.ts';
import type { Probes } from '../history/signals.ts';
import { TimeShares } from '../history/TimeShares.ts';
import { copyInto } from '../math/inPlace.ts';
import { RATE_OFFSET } from '../spacecraft/Spacecraft.ts';
import { sumRodDipoles } from './rodDipole.ts';
import type { Sensor } from './Sensor.ts';
import { SimulatedSensor, STATUS, type Surroundings } from './SimulatedSensor.ts';
import { Sky } from './Sky.ts';

/** The true spacecraft at the start of a step. */
export interface SensedTruth {
  readonly t: number;
  readonly state: Float64Array;
  /** Those that acted until now. */
  readonly commands: Float64Array;
}

/** A sensor as a simulation runs it, with its interval and its delay in whole steps. */
export function inWholeSteps(sensor: Sensor, step: number): Sensor {
  return {
    ...sensor,
    interval: Math.max(1, Math.round(sensor.interval / step)) * step,
    delay: Math.round(sensor.delay / step) * step,
  };
}

/** All the sensors on the true spacecraft. */
export class SensorSuite {
  readonly sensors: readonly Sensor[];
  /** When each was blind or had failed. */
  readonly blind: TimeShares;
  /** What arrives from each sensor at this step; NaN if nothing does. */
  readonly readings: readonly Float64Array[];
  /** The integral of the body rate since the start; whoever moves the spacecraft adds to it. */
  readonly turned = new Float64Array(3);
  /** The share of the coming step for which the magnetorquers may be on. */
  rodDuty = 1;
  private readonly parts: readonly SimulatedSensor[];
  /** Those that have the rods switched off. */
  private readonly quiet: readonly SimulatedSensor[];
  private readonly world: Surroundings & { stepIndex: number };
  private readonly sumDipoles: (commands: Float64Array, out: Float64Array) => void;
  private readonly step: number;

  constructor(sensors: readonly Sensor[], { spacecraft, orbit, duration }: Mission, step: number, seed: number) {
    const [rate, dipole] = [new Float64Array(3), new Float64Array(3)];
    this.world = {
      stepIndex: -1,
      attitude: new Float64Array(4),
      rate,
      turned: this.turned,
      dipole,
      sky: new Sky(orbit),
    };
    this.parts = sensors.map((sensor) => new SimulatedSensor(inWholeSteps(sensor, step), this.world, step, seed));
    this.sensors = sensors;
    this.blind = new TimeShares(sensors.length, duration, step);
    this.quiet = this.parts.filter(({ sensor }) => sensor.rodsOff);
    this.readings = this.parts.map(({ reading }) => reading);
    this.sumDipoles = sumRodDipoles(spacecraft);
    this.step = step;
  }

  /** Call once for each step, the first too. */
  update({ t, state, commands }: SensedTruth): void {
    const { world, parts, quiet } = this;
    world.stepIndex++;
    world.sky.t = t;
    copyInto(state, 0, 4, world.attitude, 0);
    copyInto(state, RATE_OFFSET, 3, world.rate, 0);
    this.sumDipoles(commands, world.dipole);
    for (let i = 0; i < parts.length; i++) {
      parts[i].update();
      if (parts[i].status !== STATUS.sees) this.blind.mark(i, world.sky);
    }

    this.rodDuty = 1;
    for (let i = 0; i < quiet.length; i++) {
      const { stride, sensor } = quiet[i];
      const untilReading = stride - (world.stepIndex % stride);
      this.rodDuty = Math.max(0, Math.min(this.rodDuty, untilReading - (sensor.rodsOff ?? 0) / this.step));
    }
  }

  probes(): Probes {
    const { parts } = this;
    const ofEach = (type: string, probe: (part: SimulatedSensor) => Probe): Probe =>
      joinedProbe(parts.filter(({ sensor }) => sensor.type === type).map(probe));
    const probes: Probes = {
      sensorBlind: joinedProbe(parts.map((part) => scalarProbe(() => part.status))),
      gyroBias: ofEach('gyro', ({ errors }) => sliceProbe(errors.bias)),
      magnetometerBias: ofEach('magnetometer', ({ errors }) => sliceProbe(errors.bias)),
    };
    for (const { sensor } of parts) probes[sensor.signal] = ofEach(sensor.type, ({ reading }) => sliceProbe(reading));
    return probes;
  }
}
