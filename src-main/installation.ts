import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const THIS_FILE = fileURLToPath(import.meta.url);

/** A worker cannot import modules from Electron's archive, so the packaged application keeps its scripts beside it. */
function packedPath(path: string): string {
  return path.replace(/app\.asar\.unpacked(?=[\\/])/, 'app.asar');
}

function unpackedPath(path: string): string {
  return path.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked');
}

function findPackageRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error(`There is no package.json above ${THIS_FILE}`);
  return findPackageRoot(dirname(folder));
}

/** The checkout, the installed package, or the packaged application's archive. */
export const PACKAGE_ROOT = findPackageRoot(dirname(packedPath(THIS_FILE)));

export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;

export const RENDERER_FOLDER = join(PACKAGE_ROOT, 'out', 'renderer');

/** The script of a worker thread, named as `jobs/jobWorker`: its source when we run from source, else its build. */
export function workerPath(name: `${string}/${string}Worker`): string {
  return THIS_FILE.endsWith('.ts')
    ? join(PACKAGE_ROOT, 'src-main', `${name}.ts`)
    : unpackedPath(join(PACKAGE_ROOT, 'out', 'main', `${basename(name)}.mjs`));
}
