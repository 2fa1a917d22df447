import type { Command } from 'commander';
import { addCampaignCommand } from './commands/campaign.ts';
import { addDesktopCommand } from './commands/desktop.ts';
import { addEstimateCommand } from './commands/estimate.ts';
import { addEventsCommand } from './commands/events.ts';
import { addExampleCommand } from './commands/example.ts';
import { addExportCommand } from './commands/export.ts';
import { addIdentifyCommand } from './commands/identify.ts';
import { addImportCommand } from './commands/import.ts';
import { addListCommand } from './commands/list.ts';
import { addPlanCommand } from './commands/plan.ts';
import { addReplayCommand } from './commands/replay.ts';
import { addRerunCommand } from './commands/rerun.ts';
import { addScheduleCommand } from './commands/schedule.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSimulateCommand } from './commands/simulate.ts';
import { addWorkerCommand } from './commands/worker.ts';

/** In the order of the help text. Each imports what it needs when it runs, so that all start quickly. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addServeCommand,
  addEventsCommand,
  addScheduleCommand,
  addPlanCommand,
  addSimulateCommand,
  addCampaignCommand,
  addWorkerCommand,
  addReplayCommand,
  addEstimateCommand,
  addListCommand,
  addRerunCommand,
  addImportCommand,
  addIdentifyCommand,
  addExportCommand,
  addExampleCommand,
  addDesktopCommand,
];
