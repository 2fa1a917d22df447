// npm run pictures -- [--only NAME] [--review DIR]: drives the built application through the scenes of the docs.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { App } from '../e2e/fixtures.ts';
import { Camera } from './Camera.ts';
import { SCENES } from './scenes.ts';

const { values } = parseArgs({ options: { only: { type: 'string', multiple: true }, review: { type: 'string' } } });
const folder = values.review ?? join(import.meta.dirname, '../../docs/images');
const unknown = values.only?.find((name) => !Object.hasOwn(SCENES, name));
if (unknown) throw new Error(`No scenes are called ${unknown}; there are ${Object.keys(SCENES).join(', ')}`);
mkdirSync(folder, { recursive: true });

for (const [name, play] of Object.entries(SCENES)) {
  if (values.only && !values.only.includes(name)) continue;
  const app = new App(true);
  try {
    const page = await app.start();
    page.setDefaultTimeout(600_000);
    await play(page, new Camera(page, folder, values.review !== undefined), app);
  } finally {
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true });
  }
  for (const fault of app.faults) console.error(`${name}: ${fault}`);
  if (app.faults.length > 0) process.exitCode = 1;
}
