import { _electron, chromium, type Browser, type ElectronApplication, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

export const VIEWPORT = { width: 1280, height: 800 };

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

export interface Launched {
  readonly page: Page;
  readonly electron?: ElectronApplication;
  /** With `crash`, the main process is killed outright. */
  stop(crash?: boolean): Promise<void>;
}

export interface LaunchOptions {
  /** The working folder; the user's data goes into `.data` within it. */
  readonly folder: string;
  readonly project?: string;
  readonly webgl: boolean;
  /** Called before the application loads in the page. */
  readonly watch: (page: Page) => void;
}

/** Electron's binary, if it has been downloaded. Importing its package would start the download. */
export function installedElectron(): string | undefined {
  const note = join(ROOT, 'node_modules/electron/path.txt');
  const binary = existsSync(note) ? join(ROOT, 'node_modules/electron/dist', readFileSync(note, 'utf8')) : '';
  return existsSync(binary) && !process.env.SLEWBENCH_E2E_BROWSER ? binary : undefined;
}

async function findChromium(): Promise<string> {
  // The shell comes first because it starts and draws with less work.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
  const candidates = [
    ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:/Program Files/Google/Chrome/Application/chrome.exe',
    'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
    chromium.executablePath(),
  ];
  const found = candidates.find((path) => existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux') throw new Error('No browser for the tests: run "npx playwright install chromium"');
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

export async function launchChromium(webgl = true): Promise<Browser> {
  const args = ['--disable-quic', ...(webgl ? SOFTWARE_WEBGL : ['--disable-3d-apis', '--disable-gpu'])];
  return chromium.launch({ executablePath: await findChromium(), args });
}

const environment = (folder: string) => ({ ...process.env, SLEWBENCH_DATA_DIR: join(folder, '.data') });

async function launchElectron(binary: string, { folder, project, webgl, watch }: LaunchOptions): Promise<Launched> {
  const electron = await _electron.launch({
    executablePath: binary,
    args: [ROOT, ...(project ? [project] : []), ...(webgl ? SOFTWARE_WEBGL : ['--disable-3d-apis'])],
    cwd: folder,
    env: environment(folder),
  });
  const page = await electron.firstWindow();
  watch(page);
  await page.setViewportSize(VIEWPORT);
  return {
    page,
    electron,
    async stop(crash) {
      const closed = electron.waitForEvent('close');
      if (crash) electron.process().kill('SIGKILL');
      else {
        // Answers the question about a running job with its first button, which quits.
        await electron.evaluate(({ dialog }) => {
          dialog.showMessageBox = async () => ({ response: 0, checkboxChecked: false });
        });
        await electron.close();
      }
      await closed;
    },
  };
}

async function launchServed({ folder, project, webgl, watch }: LaunchOptions): Promise<Launched> {
  const devPort = process.env.SLEWBENCH_E2E_DEV_PORT;
  const command = devPort
    ? [join(ROOT, 'scripts/dev.ts'), '--port', devPort, '--no-reload']
    : [join(ROOT, 'bin/slewbench.js'), 'serve'];
  const server = spawn(process.execPath, [...command, ...(project ? [project] : [])], {
    cwd: folder,
    env: environment(folder),
  });
  const exited = once(server, 'exit');
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += String(text)));
  const address = new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (text) => /http:\S+token=\S+/.exec(String(text))?.forEach(resolve));
    void exited.then(([status]) => reject(new Error(`The server ended with status ${status}: ${complaints}`)));
  });
  let browser: Browser | undefined;
  const stop = async (crash?: boolean) => {
    if (crash) server.kill('SIGKILL');
    await browser?.close();
    server.kill();
    await exited;
  };
  try {
    const url = await address;
    browser = await launchChromium(webgl);
    const page = await (await browser.newContext({ viewport: VIEWPORT })).newPage();
    watch(page);
    await page.goto(url);
    return { page, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** The built application: in Electron where its binary is installed, otherwise served to Chromium. */
export function launch(options: LaunchOptions): Promise<Launched> {
  const binary = installedElectron();
  return binary ? launchElectron(binary, options) : launchServed(options);
}
