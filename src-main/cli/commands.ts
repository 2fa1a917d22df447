import type { Command } from 'commander';
import { addPlanCommand } from './commands/plan.ts';
import { addSimulateCommand } from './commands/simulate.ts';

/** In the order of the help text. Each imports what it needs when it runs, so that all start quickly. */
export const COMMANDS: readonly ((program: Command) => void)[] = [addPlanCommand, addSimulateCommand];
