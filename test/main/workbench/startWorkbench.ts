import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { CallArgument, CallName, CallResults } from '../../../src-core/api/calls.ts';
import type { ApiEvent } from '../../../src-core/api/events.ts';
import { valueOf } from '../../../src-core/api/failure.ts';
import { UserSettings } from '../../../src-main/workbench/UserSettings.ts';
import { Workbench } from '../../../src-main/workbench/Workbench.ts';
import { ENDLESS_FLIGHT } from '../sampleScenarios.ts';
import { scratchFolder } from '../scratchFolder.ts';

export function start(folder = scratchFolder(), project?: string) {
  const workbench = new Workbench({ project, settings: new UserSettings(join(folder, 'data')) });
  onTestFinished(() => workbench.close());
  const events: ApiEvent[] = [];
  workbench.listen((event) => events.push(structuredClone(event)));
  const call = async <Name extends CallName>(name: Name, argument: CallArgument<Name>) =>
    structuredClone(valueOf(await workbench.call(name, argument))) as CallResults[Name];
  const next = <Type extends ApiEvent['type']>(type: Type, wanted?: (event: ApiEvent & { type: Type }) => boolean) =>
    new Promise<ApiEvent & { type: Type }>((resolve) =>
      workbench.listen((event) => {
        const typed = event as ApiEvent & { type: Type };
        if (event.type === type && (wanted?.(typed) ?? true)) resolve(typed);
      }),
    );
  const flying = async () => {
    const { id } = await call('addScenario', { document: ENDLESS_FLIGHT });
    const { jobId } = await call('simulate', { scenarioId: id });
    await next('jobProgress', ({ fraction }) => fraction > 0);
    return { id, jobId };
  };
  return { workbench, folder, events, call, next, flying, state: () => call('getAppState', {}) };
}
