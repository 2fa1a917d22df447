import type { CommandId } from '../../src-core/api/commands.ts';
import { useLivePlanStore } from '../stores/useLivePlanStore.ts';
import { useCampaignStore } from '../campaign/useCampaignStore.ts';
import JsonDialog from '../editor/JsonDialog.vue';
import { estimateFromLog } from '../actions/estimateActions.ts';
import { exportRun, simulateSelected } from '../actions/runActions.ts';
import { identifyFromRun } from '../import/identifyFromRun.ts';
import { showManual } from '../manual/showManual.ts';
import { VIEW_PLACES } from '../manual/viewPlaces.ts';
import * as projects from '../project/projectActions.ts';
import RecentDialog from '../project/RecentDialog.vue';
import SaveCopyDialog from '../project/SaveCopyDialog.vue';
import { duplicateScenario, newScenario } from '../actions/scenarioActions.ts';
import { useCursorStore } from '../stores/useCursorStore.ts';
import { useJobsStore } from '../stores/useJobsStore.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { useViewStore, type ViewTab } from '../stores/useViewStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import type { Action } from '../commands/commands.ts';
import ExamplesDialog from '../welcome/ExamplesDialog.vue';
import AboutDialog from './AboutDialog.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';

/** What each command does, and whether it can be done just now. */
export function actionOf(id: CommandId): Action {
  const [project, jobs, view, live] = [useProjectStore(), useJobsStore(), useViewStore(), useLivePlanStore()];
  const onScenario = (run: (id: number) => unknown): Action => ({
    run: () => project.scenario && run(project.scenario.id),
    disabled: !project.scenario,
  });
  const job = (start: () => Promise<unknown>, tabs: ViewTab[]): Action => ({
    run() {
      if (!tabs.includes(view.tab)) view.tab = 'design';
      return start();
    },
    disabled: !project.checked.scenario || project.state.readOnly,
  });
  const show = (tab: ViewTab): Action => onScenario(() => (view.tab = tab));
  const toggle = (key: 'showsProjectPane' | 'showsInspector' | 'dark'): Action => ({
    run: () => (view[key] = !view[key]),
    checked: view[key],
  });

  const actions: Record<CommandId, () => Action> = {
    newProject: () => ({ run: projects.newProject }),
    openProject: () => ({ run: projects.chooseAndOpenProject }),
    openRecent: () => ({ run: () => showDialog(RecentDialog) }),
    saveProjectAs: () => ({ run: projects.saveProjectAs }),
    saveProjectCopy: () => ({ run: () => showDialog(SaveCopyDialog) }),
    newScenario: () => ({ run: newScenario }),
    showExamples: () => ({ run: () => showDialog(ExamplesDialog) }),
    importFile: () => ({ run: projects.chooseAndImportFile }),
    importProject: () => ({ run: projects.importFromProject }),
    exportRun: () => ({ run: () => project.run && exportRun(project.run), disabled: !project.run }),

    undo: () => ({ run: project.undo, disabled: !project.canUndo, object: project.undoLabel }),
    redo: () => ({ run: project.redo, disabled: !project.canRedo, object: project.redoLabel }),
    duplicateScenario: () => onScenario(duplicateScenario),
    editJson: () => onScenario(() => showDialog(JsonDialog)),

    plan: () => job(() => jobs.plan(), ['passes', 'compare']),
    planShortest: () => job(() => jobs.plan({ shortest: true }), ['passes', 'compare']),
    simulate: () => job(simulateSelected, ['compare']),
    simulateAfresh: () => job(() => jobs.simulate({ afresh: true }), ['compare']),
    runCampaign() {
      const campaigns = useCampaignStore();
      return {
        ...job(campaigns.start, []),
        run() {
          view.tab = 'campaign';
          // A campaign that cannot fly shows its errors where it is set up.
          return campaigns.draft.campaign ? campaigns.start() : (campaigns.page = 'setup');
        },
      };
    },
    estimateFromLog() {
      const action = job(estimateFromLog, []);
      return { ...action, disabled: action.disabled || !project.checked.scenario?.spacecraft.sensors?.length };
    },
    identifyModel: () => ({
      run: () => project.run && identifyFromRun(project.run.id),
      disabled: project.run?.kind !== 'telemetry',
    }),
    toggleLive: () => ({ ...onScenario(live.toggle), checked: live.isOn }),
    cancelJob() {
      const running = jobs.current ?? jobs.jobs.at(-1);
      return { run: () => running && jobs.cancel(running.jobId), disabled: !running };
    },

    showDesign: () => show('design'),
    showPasses: () => show('passes'),
    showCompare: () => show('compare'),
    showCampaign: () => show('campaign'),
    togglePlay: () => onScenario(useCursorStore().togglePlay),
    toggleProjectPane: () => toggle('showsProjectPane'),
    toggleInspector: () => toggle('showsInspector'),
    toggleTheme: () => toggle('dark'),

    showManual: () => ({ run: () => showManual() }),
    showTutorial: () => ({ run: () => showManual(VIEW_PLACES.welcome) }),
    showShortcuts: () => ({ run: () => showDialog(ShortcutsDialog) }),
    showAbout: () => ({ run: () => showDialog(AboutDialog) }),
  };
  return actions[id]();
}
