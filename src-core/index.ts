// The library: what `import … from 'slewbench'` gives. Like the rest of the core it does no I/O and has no clock.

export { formatProblem, InputError, type Problem } from './input/InputError.ts';
export type { Json, JsonObject } from './input/json.ts';
export { DEGREE, RPM } from './math/units.ts';

export { Instant } from './time/Instant.ts';
export { TimeSpan, type SpanOptions, type Time, type Zone } from './time/TimeSpan.ts';
export type { OrbitSettings } from './orbit/orbitSchema.ts';
export { OrbitHistory, type OrbitState, type VectorFrame } from './environment/OrbitHistory.ts';

export { checkScenario, parseScenario, type CheckedScenario } from './scenario/checkScenario.ts';
export { scenarioJsonSchema, type Scenario, type ScenarioInput } from './scenario/scenarioSchema.ts';
export { buildMission, orbitOf } from './scenario/buildMission.ts';

export { EventFinder, type AccessWindow, type Eclipse } from './events/EventFinder.ts';
export type { Span } from './events/Span.ts';
export { listEvents, type EventList } from './scenario/listEvents.ts';

export type { Figures } from './history/Figures.ts';
export { widthOf, type History } from './history/History.ts';
export type { Host } from './history/Host.ts';
export { SIGNALS, type SignalId } from './history/signals.ts';

export type { Plan, PlanProgress, PlanSummary, TrackingGains } from './planner/Plan.ts';
export type { Advice } from './planner/advice/Advice.ts';
export { PieceMemory } from './planner/timeline/PieceMemory.ts';
export { planScenario } from './run/planScenario.ts';
export { startFromPlan } from './run/startFromPlan.ts';
export type { Flight, FlightProgress, FlightSummary } from './simulation/Flight.ts';
export { simulateScenario } from './scenario/simulateScenario.ts';
export { checkPlanFits, planOfRun, type PlanToFly } from './scenario/PlanToFly.ts';

export type { Assessment, Check, GoalResult, LimitResult } from './requirements/Assessment.ts';
export { assessmentRecord } from './requirements/assessmentRecord.ts';
export { assessmentRows, type AssessmentRow } from './requirements/describeAssessment.ts';
export { judgeHistory, type HistoryOptions } from './scenario/judgeHistory.ts';
export { assessmentVerdict, flightVerdict, planVerdict, type Verdict } from './run/verdictOf.ts';

export { scheduleAndPlan, scheduleScenario } from './scenario/scheduleScenario.ts';
export { withSchedule, type Omission, type Placement, type Schedule } from './schedule/Schedule.ts';

export type { CampaignSummary } from './campaign/CampaignSummary.ts';
export { campaignVerdict, criterionRows } from './campaign/campaignVerdict.ts';
export { finalErrors, type MemberTable } from './campaign/MemberTable.ts';
export { compareFinalErrors } from './campaign/pairing.ts';
export { summariseCampaign } from './campaign/summariseCampaign.ts';
export { gnuplot, jet } from './presentation/plot/colourMaps.ts';
export { campaignRecord } from './writers/campaignRecord.ts';
export { MemberPilot } from './campaign/MemberPilot.ts';
export { prepareCampaign, type Campaign } from './campaign/prepareCampaign.ts';

export {
  allocateTorque,
  mrpFeedbackLaw,
  mrpSteeringLaw,
  rateServoLaw,
  type TorqueLaw,
} from './control/standaloneLaws.ts';
export { gaussMarkovProcess } from './navigation/gaussMarkovProcess.ts';
export { ActuatorLayout } from './spacecraft/ActuatorLayout.ts';
export type { OwnController } from './control/adoptController.ts';
export type { ControlContext, ControlInput } from './control/Controller.ts';
export { estimationVerdict } from './estimation/describeEstimation.ts';
export { readSensorLog } from './readers/readSensorLog.ts';
export { budgetTables } from './requirements/budget/describeBudget.ts';
export { estimateScenario } from './scenario/estimateScenario.ts';
export { SENSOR_PRESETS } from './sensors/sensorTypes.ts';
export type { FlightCode } from './simulation/simulate.ts';
export type { Estimation, EstimationSummary } from './estimation/Estimation.ts';
export type { SensorLog } from './estimation/SensorLog.ts';
export type { Estimator, EstimatorContext, SensorFrame } from './estimation/Estimator.ts';

export { applyImport, croppedChoice, withConditions, type ImportChoice } from './readers/applyImport.ts';
export { chooseOrbit } from './readers/chooseOrbit.ts';
export type { AttitudeEntry, FlightData, OrbitEntry } from './readers/FlightData.ts';
export { inlineOrbitFile, orbitFileOf } from './readers/orbitFile.ts';
export { inertiaOf, withMassProperties, type MassProperties } from './readers/readMassProperties.ts';
export { withSites, type Site } from './readers/readSites.ts';
export { readTelemetryFile, recogniseFile, type ReadOptions, type Recognised } from './readers/recogniseFile.ts';
export type { TableChoices } from './readers/tables/choices.ts';
export { UnreadTable, type TableReading } from './readers/tables/Reading.ts';

export { withFit, withUncertainty } from './identification/applyIdentification.ts';
export type { Identification } from './identification/Identification.ts';
export { identify } from './identification/identify.ts';
export { buildTelemetry } from './telemetry/buildTelemetry.ts';
export type { TelemetryFile } from './telemetry/Channel.ts';
export { mergeTelemetry } from './telemetry/mergeTelemetry.ts';
export type { Telemetry } from './telemetry/Telemetry.ts';

export { aemLines, oemLines, type AemVersion } from './writers/ccsds.ts';
export { commandTableLines, gainTableLines } from './writers/commandTable.ts';
export { historyCsv } from './writers/historyCsv.ts';
export type { DatedHistory, DatedHistory as Motion } from './writers/DatedHistory.ts';
export { gainsAt, historyOnStep } from './writers/onStep.ts';
export { stkAttitudeLines } from './writers/stkAttitude.ts';
export { describeUplink, encodeUplink } from './writers/uplink/encodeUplink.ts';
export { fitUplink, type Uplink } from './writers/uplink/fitUplink.ts';

export { encodeRunFolder, type FolderOptions } from './runFolder/encodeRunFolder.ts';
export { historyItems, historyOfItems } from './runFolder/historyItems.ts';
export type { Dtype, NdArray } from './runFolder/npy.ts';
export { findOrbitHistory, orbitsByLabel, toOrbit } from './runFolder/orbitHistories.ts';
export { readRunFolder } from './runFolder/readRunFolder.ts';
export type { FolderContents, FolderItem, OrbitArrays, RunFolder } from './runFolder/RunFolder.ts';
export { runFolderName } from './runFolder/runFolderName.ts';
