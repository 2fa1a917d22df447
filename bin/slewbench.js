#!/usr/bin/env node
// Starts the command line. SQLite's addon crashes a Node older than 22.12, so there it hands over to the Node that is
// installed with this package. It must therefore keep to what old versions understand.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cli = new URL('../out/main/cli.mjs', import.meta.url);
const [major, minor] = process.versions.node.split('.').map(Number);

function refuse(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function bundledNode() {
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}

function handOver() {
  const node = bundledNode();
  if (!node) {
    refuse(
      `Slewbench needs Node 22.12 or newer, and this is ${process.versions.node}. Its own copy of Node was not ` +
        'installed. Update Node, or on Linux run "npm approve-scripts node" and "npm rebuild node".',
    );
  }
  const child = spawn(node, [...process.execArgv, fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, SLEWBENCH_HANDED_OVER: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // Windows sends Ctrl-C to the child itself, and there any signal from us would kill it outright.
    process.on(signal, () => process.platform !== 'win32' && child.kill(signal));
  }
  child.on('error', (error) => refuse(`${node} could not be started: ${error.message}`));
  child.on('exit', (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
}

/** A launcher that is killed outright can pass nothing on, but its channel closes. Left alive, we would hold the project. */
function endWithLauncher() {
  const end = () => process.kill(process.pid, 'SIGKILL');
  if (!process.connected) end();
  process.on('disconnect', end);
  process.channel?.unref();
}

const postponed = (calls) => Object.entries(calls).map(([tier, count]) => `--invocation-count-for-${tier}=${count}`);
const LATE_FIRST_TIER = postponed({ maglev: 3000, 'maglev-osr': 600 });
const LATE_LAST_TIER = postponed({ turbofan: 30_000, osr: 5000 });

/** V8's settings for each command. Their names can change with its version. */
function flagsFor(command) {
  switch (command) {
    case 'serve':
    case 'worker':
      return [];
    case 'estimate':
      // A filter calls each of its functions once a row, so a log would be over before a late first tier had begun.
      return LATE_LAST_TIER;
    case 'campaign':
      // Every core is flying, so only the inner loops are worth optimising, and a helper thread only takes a flyer's turn.
      return [
        ...postponed({ maglev: 6000, 'maglev-osr': 600, turbofan: 60_000, osr: 50_000 }),
        '--no-parallel-scavenge',
        '--no-concurrent-array-buffer-sweeping',
        '--initial-old-space-size=36',
      ];
    default:
      // A short command would spend a fifth of its time on optimising code that has already done its work.
      return [...LATE_FIRST_TIER, ...LATE_LAST_TIER];
  }
}

async function tuneV8(command) {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flagsFor(command)) setFlagsFromString(flag);
}

if (process.env.SLEWBENCH_HANDED_OVER && process.send) endWithLauncher();
delete process.env.SLEWBENCH_HANDED_OVER;
if (!existsSync(cli)) refuse('Slewbench has not been built. Run "npm run build" in its folder.');
if (major > 22 || (major === 22 && minor >= 12)) {
  if (major === 24) await tuneV8(process.argv[2]);
  // V8 keeps the compiled code between runs. Worker threads learn the folder from the environment.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(cli.href);
} else handOver();
