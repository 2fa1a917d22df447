import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { launchDesktop } from '../../../src-main/desktop/launchDesktop.ts';
import { PACKAGE_ROOT } from '../../../src-main/installation.ts';
import { scratchFolder } from '../scratchFolder.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, readFileSync: vi.fn(fs.readFileSync) };
});

function standInBinary(script: string): string {
  const path = join(scratchFolder(), 'electron');
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

describe.runIf(process.platform === 'linux')('launchDesktop', () => {
  beforeEach(() => {
    vi.stubEnv('DISPLAY', ':stand-in').stubEnv('WAYLAND_DISPLAY', '').stubEnv('ELECTRON_RUN_AS_NODE', '1');
    vi.spyOn(process as { getuid(): number }, 'getuid').mockReturnValue(1000);
  });
  afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

  it('starts Electron on the package and the project', async () => {
    const binary = standInBinary('printf "%s|" "$@" "$ELECTRON_RUN_AS_NODE" > "$0.args"');
    expect(await launchDesktop('my file.slew', () => binary)).toEqual({ started: true, status: 0 });
    expect(readFileSync(`${binary}.args`, 'utf8')).toBe(`${PACKAGE_ROOT}|${resolve('my file.slew')}||`);
  });

  it('does not look for Electron where there is no display', async () => {
    vi.stubEnv('DISPLAY', '');
    const find = vi.fn();
    expect(await launchDesktop(undefined, find)).toEqual({
      started: false,
      reason: expect.stringContaining('no display'),
    });
    expect(find).not.toHaveBeenCalled();
  });

  it('says how to give Electron its sandbox where the system restricts it', async () => {
    const binary = standInBinary('exit 133');
    const helper = join(binary, '../chrome-sandbox');
    writeFileSync(helper, '');
    vi.mocked(readFileSync).mockReturnValueOnce('1\n').mockReturnValueOnce('0\n');
    expect(await launchDesktop(undefined, () => binary)).toMatchObject({
      remedy: expect.stringContaining(`sudo chmod 4755 '${helper}'`),
    });
    expect(await launchDesktop(undefined, () => binary)).toMatchObject({ started: false, remedy: undefined });
  });

  it('says why Electron cannot be had', async () => {
    const reason = async (find: () => string) => ((await launchDesktop(undefined, find)) as { reason: string }).reason;
    const failing = (code?: string) => () => {
      throw Object.assign(new Error(), { code });
    };
    expect(await reason(failing('MODULE_NOT_FOUND'))).toMatch(/not installed/);
    expect(await reason(failing())).toMatch(/could not be downloaded/);
    expect(await reason(() => join(scratchFolder(), 'none'))).toMatch(/could not be started/);
    expect(await reason(() => standInBinary('exit 127'))).toMatch(/status 127/);
  });
});
