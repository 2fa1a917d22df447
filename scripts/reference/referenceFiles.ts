import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { scenarioJsonSchema } from '../../src-core/scenario/scenarioSchema.ts';
import { ReferenceSections } from './ReferenceSections.ts';

export const ROOT = join(import.meta.dirname, '..', '..');

const NOTICE =
  '<!-- Made from the schema by `npm run reference`. Edit the schema or scripts/reference/, not this page. -->';

const INTRODUCTIONS: Readonly<Record<string, string>> = {
  'scenario.md': `# Scenario files

A scenario is one JSON file: a spacecraft, its orbit, and what it should point at. \`slewbench example\` lists complete
ones. This is the least that can be planned:

\`\`\`json
{
  "start": "2026-03-01T00:00:00Z",
  "duration_s": 120,
  "spacecraft": {
    "inertia_kg_m2": [[0.03, 0, 0], [0, 0.03, 0], [0, 0, 0.01]],
    "wheels": [{ "axis": [0, 0, 1], "max_torque_N_m": 0.001, "max_momentum_N_m_s": 0.004, "inertia_kg_m2": 6e-6 }]
  },
  "orbit": { "type": "state", "position_km": [7000, 0, 0], "velocity_km_s": [0, 4.7, 5.9] },
  "goals": [{ "from_s": 0, "type": "attitude", "attitude": { "axis": [0, 0, 1], "angle_deg": 90 } }]
}
\`\`\`

- A field's unit is in its name, except under \`planner\`, which has [a page of its own](settings.md), and for a
  controller's gains. Those are SI.
- The inertial frame is GCRF. Quaternions are scalar first and turn body vectors into those of the frame.
- Axes and directions are normalised when they are used.
- An unknown field is an error, which suggests the nearest name.
- For completion and checks in a text editor, point \`$schema\` at
  [resources/scenario.schema.json](../resources/scenario.schema.json). It knows the fields and their ranges. Checks of
  physics, such as a possible inertia, are made when Slewbench loads the file.`,

  'settings.md': `# Planner settings

These fields go under \`planner\` in a [scenario](scenario.md). None is needed: with no \`passes\`, the planner chooses
them, and the run records its choice. In a pass that is given, a field left out takes the default below.
[The planner](planner.md) explains the method, and [Tuning](tuning.md) says what to change first.

Values are SI and angles are in radians, though the window shows degrees. The names are those of the SALTRO planner,
so that its users are at home, but the meanings are the ones given here. SALTRO leaves some of these settings unread
and scales commands in its cost, so the same numbers need not give the same plan.`,
};

/** The text of each file that is made from the scenario's schema, by its path in the checkout. */
export async function referenceFiles(): Promise<Map<string, string>> {
  const schema = scenarioJsonSchema();
  const sections = new ReferenceSections((path) => (/^planner\b/.test(path) ? 'settings.md' : 'scenario.md'));
  sections.addRoot(schema);

  const files = new Map([['resources/scenario.schema.json', JSON.stringify(schema)]]);
  for (const [page, texts] of sections.pages)
    files.set(`docs/${page}`, [NOTICE, INTRODUCTIONS[page], ...texts].join('\n\n'));
  for (const [path, text] of files) {
    const filepath = join(ROOT, path);
    files.set(path, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}
