// The library: what `import … from 'slewbench'` gives. Like the rest of the core it does no I/O and has no clock.

export { formatProblem, InputError, type Problem } from './input/InputError.ts';
export type { Json, JsonObject } from './input/json.ts';
export { DEGREE, RPM } from './math/units.ts';

export { Instant } from './time/Instant.ts';
export { TimeSpan } from './time/TimeSpan.ts';
export type { OrbitSettings } from './orbit/orbitSchema.ts';
export { OrbitHistory, type OrbitState } from './environment/OrbitHistory.ts';

export { checkScenario, parseScenario, type CheckedScenario } from './scenario/checkScenario.ts';
export { scenarioJsonSchema, type Scenario, type ScenarioInput } from './scenario/scenarioSchema.ts';

export type { Figures } from './history/Figures.ts';
export { widthOf, type History } from './history/History.ts';
export type { Host } from './history/Host.ts';
export { SIGNALS, type SignalId } from './history/signals.ts';

export type { Plan, PlanProgress, PlanSummary, TrackingGains } from './planner/Plan.ts';
export { planScenario } from './run/planScenario.ts';
export { startFromPlan } from './run/startFromPlan.ts';
export type { Flight, FlightProgress, FlightSummary } from './simulation/Flight.ts';
export { simulateScenario } from './scenario/simulateScenario.ts';
export { flightVerdict, planVerdict, type Verdict } from './run/verdictOf.ts';

export { MemberPilot } from './campaign/MemberPilot.ts';
export { prepareCampaign, type Campaign } from './campaign/prepareCampaign.ts';

export { applyImport, croppedChoice, withConditions, type ImportChoice } from './formats/read/applyImport.ts';
export { chooseOrbit } from './formats/read/chooseOrbit.ts';
export type { AttitudeEntry, FlightData, OrbitEntry } from './formats/read/FlightData.ts';
export { inlineOrbitFile, orbitFileOf } from './formats/read/orbitFile.ts';
export { recogniseFile, type Recognised } from './formats/read/recogniseFile.ts';

export { aemLines, oemLines, type AemVersion } from './formats/write/ccsds.ts';
export { commandTableLines, gainTableLines } from './formats/write/commandTable.ts';
export { historyCsv } from './formats/write/historyCsv.ts';
export type { Motion } from './formats/write/Motion.ts';
export { stkAttitudeLines } from './formats/write/stkAttitude.ts';

export { encodeRunFolder, type FolderOptions } from './formats/runFolder/encodeRunFolder.ts';
export { historyItems, historyOfItems } from './formats/runFolder/historyItems.ts';
export type { Dtype, NdArray } from './formats/runFolder/npy.ts';
export { findOrbitHistory, toOrbit } from './formats/runFolder/orbitHistories.ts';
export { readRunFolder } from './formats/runFolder/readRunFolder.ts';
export type { FolderContents, FolderItem, OrbitArrays, RunFolder } from './formats/runFolder/RunFolder.ts';
export { runFolderName } from './formats/runFolder/runFolderName.ts';
