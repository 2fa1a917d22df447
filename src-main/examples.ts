import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Example } from '../src-core/api/project.ts';
import { PACKAGE_ROOT } from './installation.ts';

const FOLDER = join(PACKAGE_ROOT, 'resources', 'examples');

/** The scenarios that ship with the product, in the order of their ids. */
export function listExamples(): Example[] {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => ({ id: basename(name, '.json'), document: JSON.parse(readFileSync(join(FOLDER, name), 'utf8')) }));
}
