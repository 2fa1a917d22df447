import type { Locator, Page } from '@playwright/test';
import { join } from 'node:path';
import { launchChromium, VIEWPORT } from '../e2e/launch.ts';

type Theme = 'light' | 'dark';

const LARGE = { width: 1920, height: 1080 };

/** Takes each picture once for the docs or, for a review, at both sizes in both themes. */
export class Camera {
  readonly #page: Page;
  readonly #folder: string;
  readonly #review: boolean;

  constructor(page: Page, folder: string, review: boolean) {
    this.#page = page;
    this.#folder = folder;
    this.#review = review;
  }

  async take(name: string, { theme = 'light' as Theme, size = VIEWPORT } = {}): Promise<void> {
    if (!this.#review) return this.#shoot(name, theme, size);
    for (const each of [VIEWPORT, LARGE]) {
      for (const shade of ['light', 'dark'] as const) await this.#shoot(`${name}-${each.width}-${shade}`, shade, each);
    }
    // The scene goes on at the size it was written for: a wider window has other controls.
    await this.#settle(theme, size);
  }

  async takePart(name: string, part: Locator): Promise<void> {
    if (this.#review) return this.take(name);
    await this.#settle('light', VIEWPORT);
    await part.screenshot({ path: join(this.#folder, `${name}.png`) });
  }

  /** The inspector after each step, side by side in one picture. */
  async takeInspector(name: string, steps: (() => Promise<unknown>)[]): Promise<void> {
    const parts: Buffer[] = [];
    for (const [index, step] of steps.entries()) {
      await step();
      if (this.#review) await this.take(`${name}-${index + 1}`);
      await this.#settle('light', VIEWPORT);
      parts.push(await this.#page.getByRole('region', { name: 'Inspector' }).screenshot());
    }
    const browser = await launchChromium(false);
    const sheet = await browser.newPage();
    const images = parts.map((part) => `<img src="data:image/png;base64,${part.toString('base64')}">`).join('');
    await sheet.setContent(`<p style="display:inline-flex;gap:1px;padding:1px;background:#b9bfc9">${images}</p>`);
    await sheet.locator('p').screenshot({ path: join(this.#folder, `${name}.png`) });
    await browser.close();
  }

  async #shoot(name: string, theme: Theme, size: typeof VIEWPORT): Promise<void> {
    await this.#settle(theme, size);
    await this.#page.screenshot({ path: join(this.#folder, `${name}.png`) });
    console.log(`${name}.png`);
  }

  async #settle(colorScheme: Theme, size: typeof VIEWPORT): Promise<void> {
    const page = this.#page;
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    await page.mouse.move(size.width / 3, 15);
    await page
      .getByRole('button', { name: 'Dismiss' })
      .evaluateAll((all) => all.forEach((each) => (each as HTMLElement).click()));
    // Charts follow a new size a frame or two later, and the globe then fetches its tiles.
    await page.waitForTimeout(700);
    await page
      .locator('.globe:is([data-engine="plain"], [data-complete="false"]):visible')
      .first()
      .waitFor({ state: 'detached' });
  }
}
