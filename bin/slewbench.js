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

/** How many calls V8 is to wait before each tier of its optimiser. These names can change with its version. */
const FIRST_TIER = { maglev: 3000, 'maglev-osr': 600 };
const LAST_TIER = { turbofan: 30_000, osr: 5000 };
/**
 * A short command would spend a fifth of its time on optimising code that has already done its work. A filter calls each
 * of its functions once a row, so it needs the first tier early. Commands that run for long keep V8's own settings.
 */
const POSTPONED = new Map([
  ['estimate', LAST_TIER],
  ['serve', {}],
  ['worker', {}],
]);

async function postponeOptimising(command) {
  const { setFlagsFromString } = await import('node:v8');
  const calls = POSTPONED.get(command) ?? { ...FIRST_TIER, ...LAST_TIER };
  for (const [tier, count] of Object.entries(calls)) setFlagsFromString(`--invocation-count-for-${tier}=${count}`);
}

if (process.env.SLEWBENCH_HANDED_OVER && process.send) endWithLauncher();
delete process.env.SLEWBENCH_HANDED_OVER;
if (!existsSync(cli)) refuse('Slewbench has not been built. Run "npm run build" in its folder.');
if (major > 22 || (major === 22 && minor >= 12)) {
  if (major === 24) await postponeOptimising(process.argv[2]);
  // V8 keeps the compiled code between runs. Worker threads learn the folder from the environment.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(cli.href);
} else handOver();
