// Installs the packages if any is missing or out of date. It runs before anything is installed, on the system's Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

const isInstalled = Object.entries(read('package-lock.json').packages).every(
  ([folder, { version, optional }]) => folder === '' || optional || read(`${folder}/package.json`)?.version === version,
);

// The build is TypeScript, which Node runs as it is from 22.18 on. The Node that comes as a package is optional,
// since some systems have none.
const canBuild = () =>
  process.features.typescript || ['node', 'node.exe'].some((name) => existsSync(`node_modules/node/bin/${name}`));

if (!isInstalled || !canBuild()) {
  console.log('Installing packages…');
  // `npm ci` empties node_modules first, which Windows refuses while the Node in there is running this script.
  const command = existsSync('node_modules') ? 'npm install --no-save' : 'npm ci';
  // The log level hides the warnings about an old Node: the packages run on the one that is installed with them.
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(`${command} --include=dev --loglevel=error`, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exitCode = status ?? 1;
}

if (!canBuild()) {
  console.error(
    `error: Building Slewbench needs Node 22.18 or newer. This is ${process.versions.node}, and no newer one could be installed as a package. Update Node.`,
  );
  process.exitCode = 2;
}
