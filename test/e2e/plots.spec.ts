import { planRun, scenarioCase, simulationRun } from '../core/presentation/runs.ts';
import { expect, test } from './fixtures.ts';
import { areaOf, countDrawing, plot, rangeOf, readings, saveFrom, startWithRuns } from './plotting.ts';

test('plots share one cursor and one zoom, save themselves, and rest when idle', async ({ app }) => {
  const run = planRun(scenarioCase('plan/sun-then-nadir', { 'planner.preset': 'fast' }));
  const page = await startWithRuns(app, run);
  const [error, rate] = [areaOf(page, 'Pointing error'), areaOf(page, 'Body rate')];
  await expect(plot(page, 'Pointing error').locator('canvas').first()).toBeVisible();
  const box = (await error.boundingBox())!;
  const at = (share: number) => [box.x + share * box.width, box.y + box.height / 2] as const;

  await test.step('a click moves the cursor everywhere', async () => {
    await page.mouse.click(...at(0.45));
    await expect(rate).toHaveAttribute('aria-valuetext', /^40\d s$/);
    await page.mouse.move(...at(0.9));
    await expect(page.getByRole('tooltip')).toContainText(/nadir/i);
  });

  await test.step('a drag zooms every plot, and a double click undoes it', async () => {
    await page.mouse.move(...at(0.6));
    await page.mouse.down();
    await page.mouse.move(...at(0.8), { steps: 3 });
    await page.mouse.up();
    expect(await rangeOf(rate)).toEqual([expect.closeTo(540, -1), expect.closeTo(720, -1)]);
    await page.mouse.dblclick(...at(0.2));
    expect(await rangeOf(rate)).toEqual([0, 900]);
  });

  await test.step('the keys do the same', async () => {
    await error.press('Home');
    const first = run.result.history.signals.error![0] * (180 / Math.PI);
    await expect(readings(page, 'Pointing error')).toHaveText([first.toPrecision(3)]);
    await error.press('Shift+ArrowRight');
    await expect(rate).toHaveAttribute('aria-valuenow', '90');
    await error.press('+');
    expect(await rangeOf(rate)).toEqual([45, 495]);
    await error.press('0');
  });

  await test.step('a plot saves as PNG, SVG and CSV', async () => {
    const menu = page.getByRole('button', { name: 'Options: Rod dipole' });
    const png = await saveFrom(app, menu, 'png');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2000]);
    const svg = String(await saveFrom(app, menu, 'svg'));
    for (const text of ['Rod dipole (A·m²)', 'rod 3', 'Time (s)', 'Limit 0.6', 'nadir']) expect(svg).toContain(text);
    const lines = String(await saveFrom(app, menu, 'csv'))
      .trim()
      .split('\n');
    const { t, signals } = run.result.history;
    expect(lines).toHaveLength(t.length + 1);
    expect(lines[2]).toBe([t[1], ...signals.rodCommand!.subarray(3, 6)].join(','));
  });

  await test.step('moving the cursor redraws no chart, and an idle window asks for no frame', async () => {
    await page.waitForTimeout(600);
    const counts = await countDrawing(page);
    await page.waitForTimeout(600);
    expect(await counts()).toEqual({ redraws: 0, frames: 0 });
    await rate.press('End');
    await expect(rate).toHaveAttribute('aria-valuenow', '900');
    expect((await counts()).redraws).toBe(0);
    await page.getByRole('button', { name: 'Zoom in' }).first().click();
    await expect.poll(async () => (await counts()).redraws).toBeGreaterThan(0);
  });
});

test('a simulation shows flown against planned, estimated against true, and its torques', async ({ app }) => {
  const navigation = { attitude: { noise_deg: 0.01 }, rate: { noise_deg_s: 0.001 } };
  const disturbances = { gravity_gradient: true, constant_torque_N_m: [1e-6, 0, 0] };
  const tracked = scenarioCase('plan/sun-keep-out', {
    'planner.preset': 'fast',
    simulation: { navigation, disturbances },
  });
  const page = await startWithRuns(app, simulationRun(scenarioCase('simulate/lp-pointing')), simulationRun(tracked));

  await expect(readings(page, 'Body rate')).toContainText(['x', 'y', 'z', '|ω|']);
  await expect(plot(page, 'Body rate').getByText('planned')).toBeVisible();
  await expect(readings(page, 'Disturbance torques')).toContainText(['gravity', 'constant']);
  await page.getByRole('button', { name: 'Plots', exact: true }).click();
  for (const title of ['Body rate, true and estimated', 'Attitude error (MRP)', 'Rate error', 'Wheel speed']) {
    await page.getByRole('checkbox', { name: title, exact: true }).check();
    await expect(plot(page, title)).toHaveCount(1);
  }
  await page.keyboard.press('Escape');
  await expect(plot(page, 'Body rate, true and estimated').getByText('estimated', { exact: true })).toBeVisible();

  await page.getByText('Simulation 1', { exact: true }).click();
  await expect(plot(page, 'Applied torque').getByText('requested')).toBeVisible();
  await expect(plot(page, 'Share of the request delivered (α)')).toHaveCount(1);
  await expect(plot(page, 'Wheel speed')).toHaveCount(1);

  await test.step('the torque envelope follows the cursor, turns and zooms', async () => {
    await page.getByRole('radio', { name: 'Torque envelope' }).check();
    const envelope = page.getByRole('region', { name: 'Torque envelope' });
    await expect(envelope.getByRole('term')).toHaveText([/^Requested/, /^Wheels, up to/, /^Rods, up to/, /^Achieved/]);
    const requested = envelope.getByRole('definition').first();
    const atStart = await requested.innerText();
    await areaOf(page, 'Pointing error').press('End');
    await expect(requested).not.toHaveText(atStart);

    const view = envelope.getByRole('application');
    const picture = () => view.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const scale = await envelope.getByText(/^Body axes/).innerText();
    await view.press('+');
    await expect(envelope.getByText(/^Body axes/)).not.toHaveText(scale);
    const before = await picture();
    await view.press('ArrowLeft');
    await expect.poll(picture).not.toBe(before);
  });
});

test('a spike of one sample in a million is drawn', async ({ app }) => {
  const run = simulationRun(scenarioCase('simulate/feedback', { duration_s: 100 }));
  const t = Float64Array.from({ length: 1_000_001 }, (_, i) => i / 10_000);
  const error = t.map((_, i) => (i === 750_001 ? 1 : 1e-3));
  const page = await startWithRuns(app, { ...run, result: { ...run.result, history: { t, signals: { error } } } });
  const canvas = plot(page, 'Pointing error').locator('canvas').first();

  /** Where across the plotting area the curve, which alone is coloured, crosses a line near the top. */
  const spike = async () => {
    const area = (await areaOf(page, 'Pointing error').boundingBox())!;
    return canvas.evaluate((element: HTMLCanvasElement, { x, y, width, height }) => {
      const { left, top } = element.getBoundingClientRect();
      const { data } = element.getContext('2d')!.getImageData(x - left, y - top + 0.2 * height, width, 1);
      return data.findIndex((red, i) => i % 4 === 0 && data[i + 2] - red > 80) / data.length;
    }, area);
  };
  await expect.poll(spike).toBeCloseTo(0.75, 1);
  await areaOf(page, 'Pointing error').press('End');
  await page.getByRole('button', { name: 'Zoom in' }).first().click();
  await expect.poll(spike).toBeCloseTo(0.5, 1);
});
