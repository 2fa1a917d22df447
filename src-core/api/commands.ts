export interface Command {
  readonly label: string;
  /** An Electron accelerator. The window listens for it too, so it works in a browser. */
  readonly shortcut?: string;
  /** It turns something on and off, and has a tick while that is on. */
  readonly isToggle?: boolean;
}

const DESCRIPTIONS = {
  newProject: { label: 'New project' },
  openProject: { label: 'Open project…', shortcut: 'CmdOrCtrl+O' },
  openRecent: { label: 'Open recent…' },
  saveProjectAs: { label: 'Save project as…', shortcut: 'CmdOrCtrl+S' },
  saveProjectCopy: { label: 'Save a copy…', shortcut: 'CmdOrCtrl+Shift+S' },
  newScenario: { label: 'New scenario' },
  showExamples: { label: 'Examples…' },
  importFile: { label: 'Import a file…', shortcut: 'CmdOrCtrl+I' },
  importProject: { label: 'Import from a project…' },
  exportRun: { label: 'Export…', shortcut: 'CmdOrCtrl+E' },

  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  duplicateScenario: { label: 'Duplicate scenario', shortcut: 'CmdOrCtrl+D' },
  editJson: { label: 'Edit as JSON…', shortcut: 'CmdOrCtrl+J' },

  plan: { label: 'Plan', shortcut: 'CmdOrCtrl+Enter' },
  planShortest: { label: 'Plan the shortest time' },
  simulate: { label: 'Simulate', shortcut: 'CmdOrCtrl+Shift+Enter' },
  simulateAfresh: { label: 'Simulate, planning afresh' },
  runCampaign: { label: 'Fly the campaign' },
  estimateFromLog: { label: 'Estimate from a log…' },
  identifyModel: { label: 'Fit the model to telemetry…' },
  toggleLive: { label: 'Replan as settings change', isToggle: true },
  cancelJob: { label: 'Cancel', shortcut: 'CmdOrCtrl+.' },

  showDesign: { label: 'Design', shortcut: 'Alt+1' },
  showPasses: { label: 'Passes', shortcut: 'Alt+2' },
  showCompare: { label: 'Compare', shortcut: 'Alt+3' },
  showCampaign: { label: 'Campaign', shortcut: 'Alt+4' },
  togglePlay: { label: 'Play or pause', shortcut: 'Alt+P' },
  toggleProjectPane: { label: 'Project pane', shortcut: 'CmdOrCtrl+B', isToggle: true },
  toggleInspector: { label: 'Inspector', shortcut: 'CmdOrCtrl+Shift+B', isToggle: true },
  toggleTheme: { label: 'Dark theme', isToggle: true },

  showManual: { label: 'Manual', shortcut: 'F1' },
  showTutorial: { label: 'Tutorial' },
  showShortcuts: { label: 'Keyboard shortcuts' },
  showAbout: { label: 'About Slewbench' },
} satisfies Record<string, Command>;

export type CommandId = keyof typeof DESCRIPTIONS;

/** Everything that a menu can ask of the window. */
export const COMMANDS: Readonly<Record<CommandId, Command>> = DESCRIPTIONS;

export const COMMAND_IDS = Object.keys(DESCRIPTIONS) as CommandId[];

export function isCommandId(id: string): id is CommandId {
  return Object.hasOwn(COMMANDS, id);
}

/** On a Mac, Alt with a key types a character, so those shortcuts take ⌘ as well. */
export function shortcutOf(id: CommandId, isMac: boolean): string | undefined {
  const { shortcut } = COMMANDS[id];
  return isMac && shortcut?.startsWith('Alt+') ? `CmdOrCtrl+${shortcut}` : shortcut;
}

/** What the page tells the native menu. */
export type MenuState = readonly { readonly id: string; readonly enabled: boolean; readonly checked: boolean }[];

/** The menu bar, native or drawn. A separator goes between groups. */
export const MENUS: readonly { readonly label: string; readonly groups: readonly (readonly CommandId[])[] }[] = [
  {
    label: 'File',
    groups: [
      ['newProject', 'openProject', 'openRecent'],
      ['saveProjectAs', 'saveProjectCopy'],
      ['newScenario', 'showExamples'],
      ['importFile', 'importProject', 'exportRun'],
    ],
  },
  {
    label: 'Edit',
    groups: [
      ['undo', 'redo'],
      ['duplicateScenario', 'editJson'],
    ],
  },
  {
    label: 'Run',
    groups: [
      ['plan', 'planShortest'],
      ['simulate', 'simulateAfresh', 'runCampaign'],
      ['estimateFromLog', 'identifyModel'],
      ['toggleLive'],
      ['cancelJob'],
    ],
  },
  {
    label: 'View',
    groups: [
      ['showDesign', 'showPasses', 'showCompare', 'showCampaign'],
      ['togglePlay'],
      ['toggleProjectPane', 'toggleInspector', 'toggleTheme'],
    ],
  },
  { label: 'Help', groups: [['showManual', 'showTutorial', 'showShortcuts'], ['showAbout']] },
];
