// Checks the Python files with Ruff: the one beside $SLEWBENCH_PEER_PYTHON, one on the path, or one put into .venv.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const isWindows = process.platform === 'win32';
const VENV = isWindows ? '.venv/Scripts' : '.venv/bin';

const succeeds = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

function installRuff(): string | undefined {
  // A newer Ruff would bring new rules, and fail files that have not changed.
  const pinned = /^ruff\b\S*/m.exec(readFileSync('test/peers/requirements.txt', 'utf8'))?.[0] ?? 'ruff';
  const installed =
    succeeds(isWindows ? 'python' : 'python3', '-m', 'venv', '.venv') && succeeds(join(VENV, 'pip'), 'install', pinned);
  return installed ? join(VENV, 'ruff') : undefined;
}

const peerPython = process.env.SLEWBENCH_PEER_PYTHON;
const places = [...(peerPython ? [join(dirname(peerPython), 'ruff')] : []), 'ruff', join(VENV, 'ruff')];
const ruff = places.find((place) => succeeds(place, '--version')) ?? installRuff();

if (ruff) {
  for (const args of [['check'], ['format', '--check']]) {
    if (spawnSync(ruff, args, { stdio: 'inherit' }).status !== 0) process.exit(1);
  }
} else {
  console.error('Ruff could not be installed, as it needs Python with pip: the Python files were not checked.');
  if (process.env.CI) process.exit(1);
}
