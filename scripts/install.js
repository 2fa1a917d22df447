// Installs the packages if any is missing or out of date. It runs before anything is installed, on the system's Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

const isInstalled = Object.entries(read('package-lock.json').packages).every(
  ([folder, { version, optional }]) => folder === '' || optional || read(`${folder}/package.json`)?.version === version,
);

if (!isInstalled) {
  console.log('Installing packages…');
  // `npm ci` empties node_modules first, which Windows refuses while the Node in there is running this script.
  const command = existsSync('node_modules') ? 'npm install --no-save' : 'npm ci';
  // The log level hides the warnings about an old Node: the packages run on the one that is installed with them.
  // On Windows npm is a batch file, which only a shell can start.
  process.exit(spawnSync(`${command} --include=dev --loglevel=error`, { stdio: 'inherit', shell: true }).status ?? 1);
}
