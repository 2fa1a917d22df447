import { test as base, expect, type Page } from '@playwright/test';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMANDS, MENUS, type CommandId } from '../../src-core/api/commands.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { ProjectFile } from '../../src-main/storage/ProjectFile.ts';
import { launch, type Launched } from './launch.ts';

const LOCAL = /^(data:|blob:|app:|(http|ws):\/\/127\.0\.0\.1:)/;

/** The application under test, with a folder and user data of its own. */
export class App {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'slewbench-e2e-')));
  /** Console errors, uncaught exceptions and outside requests. Any left here at the end fails the test. */
  readonly faults: string[] = [];
  readonly #webgl: boolean;
  running: Launched | undefined;

  constructor(webgl: boolean) {
    this.#webgl = webgl;
  }

  /** Starts it, on a project file or untitled. If it is running it is closed first. */
  async start(project?: string): Promise<Page> {
    await this.stop();
    this.running = await launch({
      folder: this.folder,
      project,
      webgl: this.#webgl,
      watch: (page) => this.#watch(page),
    });
    // Until it is drawn, the page hears no menu, key or drop.
    await this.running.page.getByRole('main', { includeHidden: true }).waitFor();
    return this.running.page;
  }

  /** Starts it on a new project that holds these scenarios: documents, or the ids of examples. */
  startWith(...scenarios: (JsonObject | string)[]): Promise<Page> {
    const project = ProjectFile.open(join(this.folder, 'Test.slew'), { create: true });
    for (const scenario of scenarios) project.addScenario(typeof scenario === 'string' ? example(scenario) : scenario);
    project.close();
    return this.start(project.path);
  }

  /** Does `trigger`, and answers the file dialog that it opens: the system's in Electron, our own in a browser. */
  async choosePath(path: string, trigger: () => Promise<unknown>): Promise<void> {
    const { page, electron } = this.running!;
    await electron?.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
    await trigger();
    if (electron) return;
    const name = page.getByRole('dialog').last().getByLabel('File name');
    await name.fill(path);
    await name.press('Enter');
  }

  /** Chooses a menu item: in the native menu in Electron, in the drawn one in a browser. */
  async command(id: CommandId): Promise<void> {
    const { page, electron } = this.running!;
    // After a reload too, the page must be listening before the menu speaks.
    await page.getByRole('main').waitFor();
    if (electron) {
      await electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click({}), id);
    } else {
      const { label } = MENUS.find(({ groups }) => groups.flat().includes(id))!;
      await page.getByRole('menubar').getByText(label).click();
      await page.getByRole('menu').getByText(COMMANDS[id].label, { exact: true }).click();
    }
  }

  async stop({ crash = false } = {}): Promise<void> {
    const running = this.running;
    this.running = undefined;
    await running?.stop(crash);
  }

  #watch(page: Page): void {
    const checkAddress = (url: string) => LOCAL.test(url) || this.faults.push(`Outside request: ${url}`);
    page.on('console', (message) => {
      if (message.type() === 'error') this.faults.push(`Console error: ${message.text()} (${message.location().url})`);
    });
    page.on('pageerror', (error) => this.faults.push(`Uncaught: ${error.stack ?? error.message}`));
    page.on('websocket', (socket) => checkAddress(socket.url()));
    page.context().on('request', (request) => checkAddress(request.url()));
  }
}

export function example(id: string): JsonObject {
  return JSON.parse(readFileSync(join(import.meta.dirname, '../../resources/examples', `${id}.json`), 'utf8'));
}

/** `test.use({ webgl: true })` draws the globe, which is slow in software. */
export const test = base.extend<{ webgl: boolean; app: App }>({
  webgl: [false, { option: true }],
  app: async ({ webgl }, use, info) => {
    const app = new App(webgl);
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.running?.page.screenshot({ path: info.outputPath('failure.png'), timeout: 10_000 }).catch(() => null);
    }
    await app.stop();
    rmSync(app.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(app.faults).toEqual([]);
  },
});

export { expect };
