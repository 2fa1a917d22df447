import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { PACKAGE_ROOT } from '../installation.ts';

export type DesktopLaunch = { started: true; status: number } | { started: false; reason: string; remedy?: string };

/** An Electron that fails this soon never showed a window: a library is missing, or its sandbox is not set up. */
const START_UP_MS = 5000;

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function obstacle(): string | undefined {
  if (!hasDisplay()) return 'There is no display for a desktop window';
  if (process.platform === 'linux' && process.getuid?.() === 0) return 'Electron does not run with its sandbox as root';
  return undefined;
}

/** Outside Electron, its package gives the path of its binary, which it downloads on first use. */
function findElectron(): string {
  return createRequire(import.meta.url)('electron');
}

const SET_USER_ID = 0o4000;

/** Ubuntu 24.04 denies programs the namespaces that Chromium's sandbox uses. Its helper can do without, as root. */
function sandboxRemedy(binary: string): string | undefined {
  const helper = join(dirname(binary), 'chrome-sandbox');
  try {
    const { uid, mode } = statSync(helper);
    const isRestricted = readFileSync('/proc/sys/kernel/apparmor_restrict_unprivileged_userns', 'utf8').trim() === '1';
    if (!isRestricted || (uid === 0 && mode & SET_USER_ID)) return undefined;
  } catch {
    return undefined;
  }
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`;
  return (
    'This system does not let Electron set up its sandbox, and Slewbench does not switch the sandbox off. To get the desktop window, run this once:\n' +
    `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`
  );
}

/** Opens the desktop window and waits until it is closed, or says why there can be none. */
export async function launchDesktop(project?: string, electronPath = findElectron): Promise<DesktopLaunch> {
  const reason = obstacle();
  if (reason) return { started: false, reason };
  let binary: string;
  try {
    binary = electronPath();
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND';
    const reason = missing
      ? 'Electron is not installed ("npm install electron@45" adds it)'
      : 'Electron could not be downloaded';
    return { started: false, reason };
  }

  // Editors built on Electron leave this set in their terminals, and it would make ours a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const start = performance.now();
  const child = spawn(binary, [PACKAGE_ROOT, ...(project ? [resolve(project)] : [])], { stdio: 'inherit', env });
  try {
    const [status, signal] = await once(child, 'exit');
    const failedToStart = status !== 0 && signal !== 'SIGINT' && performance.now() - start < START_UP_MS;
    if (!failedToStart) return { started: true, status: status ?? 1 };
    const reason = `Electron stopped as it started (${signal ?? `status ${status}`})`;
    return { started: false, reason, remedy: sandboxRemedy(binary) };
  } catch (error) {
    return { started: false, reason: `Electron could not be started (${(error as Error).message})` };
  }
}
