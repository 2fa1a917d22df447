import type { RunInfo } from '../../run/Run.ts';
import { isUsedBy } from '../../run/settingsOfRun.ts';
import { html, type Content } from '../../writers/html.ts';
import { REPORT_STYLE } from './reportStyle.ts';

/** Who made the report and when, which the core cannot know. */
export interface Imprint {
  readonly version: string;
  readonly created: Date;
}

export interface Heading {
  readonly kind: string;
  readonly title: string;
  readonly byline: string;
}

/** The page runs no script and loads nothing, whatever a name in it says. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

const minuteOf = (iso: string): string => `${iso.slice(0, 16).replace('T', ' ')} UTC`;

export function provenance({ createdAt, productVersion }: RunInfo): string {
  return `run ${minuteOf(createdAt)} with Slewbench ${productVersion}`;
}

/** Which plan a flight or a campaign proves, if any. */
export function flownPlanRemarks({ kind, flownPlan, scenario }: RunInfo): string[] {
  const who = kind === 'campaign' ? 'Every run' : 'This run';
  if (flownPlan) return [`${who} flew the stored plan “${flownPlan.name}”, with its own gains.`];
  const madeItsOwn = kind !== 'plan' && isUsedBy({ kind, scenario }, ['planner', 'passes']);
  return madeItsOwn ? [`${who} made a plan of its own, so it proves no stored plan.`] : [];
}

export function page({ kind, title, byline }: Heading, { version, created }: Imprint, ...content: Content[]): string {
  const head = html`<meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${title} · ${kind}</title>`;
  const body = html`<main>
    <header>
      <p class="eyebrow">${kind}</p>
      <h1>${title}</h1>
      <p class="byline">${byline}</p>
    </header>
    ${content}
    <footer>
      Written ${minuteOf(created.toISOString())} by Slewbench ${version}. The inertial frame is GCRF. Quaternions are
      scalar first and turn body vectors into inertial ones. A wheel's torque is the torque on the body.
    </footer>
  </main>`;
  return `<!doctype html>\n<html lang="en">\n<head>\n${head.text}\n<style>${REPORT_STYLE}</style>\n</head>\n<body>\n${body.text}\n</body>\n</html>\n`;
}
