import type { Locator, Page } from '@playwright/test';
import { PALETTE } from '../../src-renderer/view3d/globe/palette.ts';
import { planCase } from '../renderer/view3d/globe/helpers.ts';
import { expect, test } from './fixtures.ts';
import { box, button, chooseItem, openTab, runAndWait, shownJson } from './window.ts';

/** Ends with the site, at 48.3°N 43.3°E, well in sight. */
const GROUND_PASS = { ...planCase('ground-track'), duration_s: 280 };

const globeOf = (page: Page) => page.getByRole('region', { name: 'Globe' });
const pictureOf = (page: Page) => globeOf(page).getByRole('application');

async function settled(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await expect(globeOf(page)).toHaveAttribute('data-complete', 'true', { timeout: 90_000 });
}

async function pixelsOf(picture: Locator, colour: string, style?: string): Promise<[number, number][]> {
  const png = await picture.screenshot({ style, scale: 'css' });
  return picture.page().evaluate(
    async ([base64, hex]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const wanted = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
      const found: [number, number][] = [];
      for (let i = 0; i < data.length / 4; i++) {
        if (wanted.every((part, k) => Math.abs(data[4 * i + k] - part) < 50))
          found.push([i % image.width, Math.floor(i / image.width)]);
      }
      return found;
    },
    [png.toString('base64'), colour],
  );
}

/** The middle of the one filled dot among pixels of text, lines and rings. */
function dotAmong(pixels: [number, number][]): { x: number; y: number } {
  const crowd = ([x, y]: [number, number]) => pixels.filter(([u, v]) => Math.hypot(u - x, v - y) < 4).length;
  const [x, y] = pixels.reduce((best, pixel) => (crowd(pixel) > crowd(best) ? pixel : best));
  return { x, y };
}

function framesAskedForWhileIdle(page: Page): Promise<number> {
  return page.evaluate(async () => {
    let count = 0;
    const original = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (count++, original(callback));
    await new Promise((resolve) => setTimeout(resolve, 800));
    window.requestAnimationFrame = original;
    return count;
  });
}

test.describe('with WebGL', () => {
  test.use({ webgl: true });

  test('Cesium draws the planned boresight on to the ground target, then rests', async ({ app }) => {
    test.slow();
    const page = await app.startWith(GROUND_PASS);
    await runAndWait(page);
    await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
    await expect(globeOf(page)).toContainText(/camera looks at\s*48\.(29|30|31)°N 43\.(29|30|31)°E/);

    // The beam and the site, each with the other out of the way.
    await chooseItem(page, button(page, 'What the globe shows'), 'Boresight trace');
    await settled(page);
    await expect(globeOf(page)).toHaveAttribute('data-engine', 'cesium');
    const spot = dotAmong(await pixelsOf(pictureOf(page), PALETTE.boresight));
    const beam = await pixelsOf(pictureOf(page), PALETTE.boresight, '.scene-canvas { opacity: 0 }');
    expect(Math.min(...beam.map(([x, y]) => Math.hypot(x - spot.x, y - spot.y)))).toBeLessThan(4);

    await settled(page);
    expect(await framesAskedForWhileIdle(page)).toBe(0);

    await test.step('a lost graphics context leaves the plain picture, and then Cesium comes back', async () => {
      await page.locator('.cesium-widget canvas').evaluate((canvas: HTMLCanvasElement) => {
        canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!.loseContext();
      });
      await expect(globeOf(page)).toContainText('Drawn without WebGL');
      await expect(globeOf(page)).toHaveAttribute('data-engine', 'cesium', { timeout: 90_000 });
      await settled(page);
      await expect(page.locator('.cesium-widget')).toHaveCount(1);
      const drawnByCesium = await pixelsOf(pictureOf(page), PALETTE.boresight, '.scene-canvas { opacity: 0 }');
      expect(drawnByCesium.length).toBeGreaterThan(100);
    });
  });
});

test('without WebGL the globe is still drawn, turns, and picks a target', async ({ app }) => {
  const page = await app.startWith(GROUND_PASS);
  await expect(globeOf(page)).toContainText('Drawn without WebGL');
  await settled(page);
  // One more frame can be asked for while the window is still warming up.
  await expect.poll(() => framesAskedForWhileIdle(page)).toBe(0);

  await test.step('each camera, and each way to move one, gives another picture', async () => {
    const seen = new Set<string>();
    const look = async () => {
      await settled(page);
      const picture = await pictureOf(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
      return seen.size < seen.add(picture).size ? 'new' : 'seen before';
    };
    await look();
    await pictureOf(page).press('ArrowLeft');
    expect(await look()).toBe('new');
    await pictureOf(page).hover();
    await page.mouse.wheel(0, -200);
    await expect.poll(look).toBe('new');
    await button(page, 'Reset the view').click();
    expect(await look()).toBe('seen before');
    await page.getByRole('radio', { name: 'Inertial', exact: true }).check();
    expect(await look()).toBe('new');
  });

  await test.step('the place under the pointer becomes the target', async () => {
    await openTab(page, 'Passes');
    await button(page, 'Pick on the globe').click();
    await settled(page);
    const { x, y } = dotAmong(await pixelsOf(pictureOf(page), PALETTE.target));
    await pictureOf(page).click({ position: { x, y: y + 15 } });
    const { target } = (await shownJson(page)).goals[0];
    expect(target.latitude_deg).toBeGreaterThan(35);
    expect(target.latitude_deg).toBeLessThan(46);
    expect(Math.abs(target.longitude_deg - 43.3)).toBeLessThan(3);
    expect(target.altitude_m).toBe(120);
  });

  await test.step('Esc leaves the target alone, and Enter takes the middle', async () => {
    const latitude = await box(page, 'Latitude').inputValue();
    await button(page, 'Pick on the globe').click();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('radio', { name: 'Inertial', exact: true })).toBeChecked();
    await expect(box(page, 'Latitude')).toHaveValue(latitude);
    await button(page, 'Pick on the globe').press('Enter');
    await settled(page);
    await page.keyboard.press('Enter');
    await expect(box(page, 'Latitude')).not.toHaveValue(latitude);
    await expect(button(page, 'Pick on the globe')).toBeFocused();
  });
});
