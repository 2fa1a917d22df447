import type { RunInfo, RunKind } from '../run/Run.ts';

export const UPLINK_TOLERANCE_DEG = { least: 1e-4, usual: 0.01, most: 5 } as const;
export const SHORTEST_TABLE_STEP = 1e-3;

export interface ExportFormatDescription {
  readonly label: string;
  readonly help: string;
  /** Of the file, without its dot. A folder has none. */
  readonly extension?: string;
  /** A campaign can be exported in it, and not only a plan or a simulation. */
  readonly campaigns?: boolean;
  /** The only kinds of run that have what it needs. */
  readonly only?: readonly RunKind[];
  /** It takes several runs of one sort, and compares them. */
  readonly compares?: boolean;
}

const DESCRIPTIONS = {
  report: {
    label: 'Report',
    help: 'Verdict, figures, plots and settings in one HTML file',
    extension: 'html',
    campaigns: true,
    compares: true,
  },
  csv: {
    label: 'Table',
    help: 'Every signal at full precision; of a campaign, a row per run',
    extension: 'csv',
    campaigns: true,
  },
  commands: {
    label: 'Command table',
    help: "Commands at UTC times, and a plan's TVLQR gains beside it",
    extension: 'csv',
    only: ['plan', 'simulation'],
  },
  uplink: {
    label: 'Uplink',
    help: 'A plan as compact polynomials, judged again after the fit',
    extension: 'uplink',
    only: ['plan'],
  },
  aem: { label: 'CCSDS attitude', help: 'Attitude ephemeris message: quaternions from GCRF', extension: 'aem' },
  oem: { label: 'CCSDS orbit', help: 'Orbit ephemeris message: position and velocity in GCRF', extension: 'oem' },
  stk: { label: 'STK attitude', help: 'Quaternions and body rates for a precomputed attitude', extension: 'a' },
  czml: { label: 'Cesium scene', help: 'Orbit, attitude and instrument axes, ready to play', extension: 'czml' },
  scenario: {
    label: 'Scenario',
    help: 'As it was when run, with a JSON Schema beside it',
    extension: 'json',
    campaigns: true,
  },
  folder: {
    label: 'Run folder',
    help: 'NumPy arrays and a manifest; it can be imported again',
  },
} satisfies Record<string, ExportFormatDescription>;

export type ExportFormat = keyof typeof DESCRIPTIONS;

/** What the window and the command line offer. */
export const EXPORT_DESCRIPTIONS: Readonly<Record<ExportFormat, ExportFormatDescription>> = DESCRIPTIONS;

export const EXPORT_FORMATS = Object.keys(DESCRIPTIONS) as ExportFormat[];

/** Why those runs cannot be exported in that format; undefined if they can. */
export function whyNotExportable(format: ExportFormat, runs: readonly Pick<RunInfo, 'kind'>[]): string | undefined {
  const { campaigns, compares, only, label } = EXPORT_DESCRIPTIONS[format];
  const campaignCount = runs.filter(({ kind }) => kind === 'campaign').length;
  if (runs.length > 1 && !compares) return 'Only a report can hold several runs';
  if (campaignCount > 0 && !campaigns)
    return 'A campaign has no single history; for attitudes or commands, replay one of its runs and export that';
  if (campaignCount > 0 && campaignCount < runs.length) return 'A campaign can be compared only with another campaign';
  if (only && runs.some(({ kind }) => !only.includes(kind)))
    return `${label}: only a ${only.join(' or a ')} can be exported in this format`;
  return undefined;
}
