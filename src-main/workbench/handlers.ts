import { appCalls } from './appCalls.ts';
import { campaignCalls } from './campaignCalls.ts';
import { editCalls } from './editCalls.ts';
import { exportCalls } from './exportCalls.ts';
import { fileCalls } from './fileCalls.ts';
import { jobCalls } from './jobCalls.ts';
import { projectCalls } from './projectCalls.ts';
import { runCalls } from './runCalls.ts';
import type { Handlers, WorkbenchContext } from './WorkbenchContext.ts';

export function createHandlers(context: WorkbenchContext): Handlers {
  return {
    ...appCalls(context),
    ...projectCalls(context),
    ...fileCalls(context),
    ...editCalls(context),
    ...runCalls(context),
    ...jobCalls(context),
    ...exportCalls(context),
    ...campaignCalls(context),
  };
}
