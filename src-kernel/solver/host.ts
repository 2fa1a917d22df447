/* eslint-disable prefer-const -- The host sets these when it starts the kernel. */
// What the host hands in. src-core/planner/solver/Riccati.ts describes each and lays it out.
import { Doubles, Integers } from '../arrays';

export let errorSize = 0;
export let commandSize = 0;
export let errorWidth = 0;
export let width = 0;
export let boundDampingPole = 0.0;

export let gradient = changetype<Doubles>(0);
export let hessian = changetype<Doubles>(0);
export let jacobian = changetype<Doubles>(0);
export let constraintGradients = changetype<Doubles>(0);
export let forces = changetype<Doubles>(0);
export let stiffness = changetype<Doubles>(0);
export let valueGradient = changetype<Doubles>(0);
export let valueHessian = changetype<Doubles>(0);
export let bounds = changetype<Doubles>(0);
export let nominalCommands = changetype<Doubles>(0);
export let steps = changetype<Doubles>(0);
export let gains = changetype<Doubles>(0);
export let jitter = changetype<Doubles>(0);
export let prediction = changetype<Doubles>(0);

export let pairs = changetype<Doubles>(0);
export let lower = changetype<Doubles>(0);
export let upper = changetype<Doubles>(0);
export let factor = changetype<Doubles>(0);
export let pivots = changetype<Doubles>(0);
export let direction = changetype<Doubles>(0);
export let free = changetype<Integers>(0);
export let side = changetype<Integers>(0);
