/* eslint-disable prefer-const -- The host sets these when it starts the kernel. */
// What the host hands in. src-core/planner/problem/SlewKernel.ts describes each and lays it out.
import { Doubles } from '../arrays';

export let intervals = 0;
export let rodCount = 0;
export let wheelCount = 0;
export let firstRod = 0;
export let firstWheel = 0;
export let stateSize = 0;
export let errorSize = 0;
export let commandSize = 0;
export let errorWidth = 0;
export let width = 0;

// The spacecraft and its surroundings.
export let inertia = changetype<Doubles>(0);
export let compliance = changetype<Doubles>(0);
export let dipoles = changetype<Doubles>(0);
export let wheelTorques = changetype<Doubles>(0);
export let directTorques = changetype<Doubles>(0);
export let wheelAxes = changetype<Doubles>(0);
export let commandScales = changetype<Doubles>(0);
export let rotorInertia = changetype<Doubles>(0);
export let maxMomentum = changetype<Doubles>(0);
export let fieldTable = changetype<Doubles>(0);
export let fieldRows = 0;
export let fieldRowsPerSecond = 0.0;
export let isDisturbed = false;
/** The host reads `probe` and writes `disturbance`; for a stage that is not negative, its `disturbanceSlopes` too. */
export declare function askDisturbances(stage: i32): void;
export let probe = changetype<Doubles>(0);
export let disturbance = changetype<Doubles>(0);
export let disturbanceSlopes = changetype<Doubles>(0);

// The sub-steps.
export let accuracy = 0.0;
export let jacobianAccuracy = 0.0;
export let largestPhase = 0.0;
export let shortestHold = 0.0;
export let mostSubsteps = 0;
export let turnPerSample = 0.0;
export let largestCompliance = 0.0;
export let determinant = 0.0;
export let clearance = changetype<Doubles>(0);

// The limits.
export let limitCount = 0;
export let nearLimit = 0.0;
export let limitNorms = changetype<Doubles>(0);
export let limitMargins = changetype<Doubles>(0);
export let watchesAttitude = changetype<Doubles>(0);
export let applies = changetype<Doubles>(0);
export let limitValues = changetype<Doubles>(0);
export let peakWeights = changetype<Doubles>(0);
/** The host reads `samples`, and writes the `limitValues` of the limits that have no norm. */
export declare function askLimits(k: i32, substeps: i32): void;

// The knots and their costs.
export let times = changetype<Doubles>(0);
export let goalKinds = changetype<Doubles>(0);
export let goalAttitudes = changetype<Doubles>(0);
export let goalAxes = changetype<Doubles>(0);
export let goalDirections = changetype<Doubles>(0);
export let goalRates = changetype<Doubles>(0);
export let goalMomenta = changetype<Doubles>(0);
export let angleWeights = changetype<Doubles>(0);
export let rateErrorWeights = changetype<Doubles>(0);
export let rateWeights = changetype<Doubles>(0);
export let closingWeights = changetype<Doubles>(0);
export let shares = changetype<Doubles>(0);
export let effortWeights = changetype<Doubles>(0);
export let freesRoll = false;
export let angleCostType = 0;
export let huberDelta = 0.0;
export let momentumWeight = 0.0;
export let momentumShare = 0.0;
export let steepAbove = 0.0;
export let stictionWeight = 0.0;
export let stictionBand = 0.0;

// The two paths, the policy and the local model.
export let nominalStates = changetype<Doubles>(0);
export let nominalCommands = changetype<Doubles>(0);
export let states = changetype<Doubles>(0);
export let commands = changetype<Doubles>(0);
export let constraints = changetype<Doubles>(0);
export let terms = changetype<Doubles>(0);
export let samples = changetype<Doubles>(0);
export let stateBounds = changetype<Doubles>(0);
export let bounds = changetype<Doubles>(0);
export let steps = changetype<Doubles>(0);
export let gains = changetype<Doubles>(0);
export let gradient = changetype<Doubles>(0);
export let hessian = changetype<Doubles>(0);
export let snapshot = changetype<Doubles>(0);
export let jacobian = changetype<Doubles>(0);

// Scratch space.
export let state = changetype<Doubles>(0);
export let command = changetype<Doubles>(0);
export let deviation = changetype<Doubles>(0);
export let held = changetype<Doubles>(0);
export let spinDown = changetype<Doubles>(0);
export let field = changetype<Doubles>(0);
export let stages = changetype<Doubles>(0);
export let matrices = changetype<Doubles>(0);
export let forcing = changetype<Doubles>(0);
export let vectors = changetype<Doubles>(0);
