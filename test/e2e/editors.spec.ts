import { expect, test } from './fixtures.ts';
import {
  box,
  button,
  choice,
  chooseItem,
  dragSideways,
  field,
  openTab,
  paste,
  runRows,
  shownJson,
  verdict,
} from './window.ts';

test('fields take numbers as people type them, show errors in place, reset and undo', async ({ app }) => {
  const page = await app.startWith('one-wheel-slew');
  const tolerance = field(page, 'tolerance_deg');

  await box(page, 'Tolerance').pressSequentially('0,5');
  await expect(page.getByRole('note')).toContainText(/Default 1°.*tolerance_deg.*counts as on target/);
  expect((await shownJson(page)).tolerance_deg).toBe(0.5);
  await box(page, 'Tolerance').fill('-1e-3');
  await expect(tolerance.getByRole('alert')).toHaveText('Must be over 0, not -0.001');
  await expect(button(page, 'Plan')).toBeDisabled();
  await box(page, 'Tolerance').fill('half');
  await expect(tolerance).toContainText('Not a number');
  await button(page, 'Reset Tolerance').click();
  await expect(box(page, 'Tolerance')).toHaveValue('');
  await expect(button(page, 'Plan')).toBeEnabled();

  await test.step('an error on another page is one click away', async () => {
    await openTab(page, 'Orbit');
    await box(page, 'Semi-major axis').fill('6928137');
    await openTab(page, 'Planner');
    await verdict(page)
      .getByRole('button', { name: /^Orbit › Semi-major axis/ })
      .click();
    await expect(box(page, 'Semi-major axis')).toBeFocused();
    await expect(field(page, 'orbit.semi_major_axis_km').getByRole('alert')).toContainText(/metres/);
    await page.keyboard.press('ControlOrMeta+z');
    await expect(box(page, 'Semi-major axis')).toHaveValue('6928.137');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(box(page, 'Semi-major axis')).toHaveValue('6928137');
    await button(page, 'Undo').click();
  });

  await test.step('the planner’s radians are edited in degrees', async () => {
    await openTab(page, 'Planner');
    await box(page, 'Rate limit').pressSequentially('1.8');
    expect((await shownJson(page)).planner.constraints.wmax).toBeCloseTo(Math.PI / 100, 14);
  });

  await test.step('a matrix is pasted from a spreadsheet, and a typed product is mirrored', async () => {
    await openTab(page, 'Spacecraft');
    await box(page, 'Inertia yy').focus();
    await paste(page, '0,04\t0\t0\r\n0\t0,05\t0\r\n0\t0\t2E-02\r\n');
    await box(page, 'Inertia xz').fill('1e-3');
    expect((await shownJson(page)).spacecraft.inertia_kg_m2).toEqual([
      [0.04, 0, 0.001],
      [0, 0.05, 0],
      [0.001, 0, 0.02],
    ]);
  });

  await test.step('a preset, a box and a renamed axis', async () => {
    await chooseItem(page, button(page, 'Preset'), '6U with three wheels');
    await button(page, 'From a box…').click();
    for (const axis of 'xyz') await box(page, `Along ${axis}`).fill('1');
    await button(page, 'Apply').click();
    await box(page, 'Name of axis 1').fill('telescope');
    await page.keyboard.press('Tab');
    await button(page, 'Remove wheel 3').click();
    const { spacecraft, goals } = await shownJson(page);
    expect(spacecraft.inertia_kg_m2[0]).toEqual([2, 0, 0]);
    expect([spacecraft.faces.length, spacecraft.wheels.length, goals[0].axis]).toEqual([6, 2, 'telescope']);
  });

  await test.step('an attitude keeps its meaning from form to form', async () => {
    await openTab(page, 'Goals');
    await box(page, 'Attitude yaw °').fill('90');
    await choice(page, 'Attitude: form').selectOption('Quaternion');
    await expect(box(page, 'Attitude z')).toHaveValue('0.70711');
    await choice(page, 'Attitude: form').selectOption('MRP');
    await expect(box(page, 'Attitude σ₃')).toHaveValue('0.41421');
    await choice(page, 'Attitude: form').selectOption('Axis and angle');
    await expect(box(page, 'Attitude angle °')).toHaveValue('90');
  });

  await test.step('the JSON view names the line of a fault, and applies as one step', async () => {
    const { duration_s, ...rest } = await shownJson(page);
    await button(page, 'Edit as JSON').click();
    await box(page, 'Scenario JSON').fill(JSON.stringify({ duraton_s: duration_s, ...rest }, null, 2));
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/line 2.*did you mean "duration_s"/);
    await box(page, 'Scenario JSON').fill(JSON.stringify({ duration_s: 123, ...rest }));
    await button(page, 'Apply').click();
    await expect(box(page, 'Duration')).toHaveValue('123');
    await button(page, 'Undo').click();
    await expect(box(page, 'Duration')).toHaveValue('600');
  });
});

test('bad text is never stored or run, and units and hemispheres are read', async ({ app }) => {
  const page = await app.startWith('ground-track');
  const retype = async (name: string, text: string) => {
    await box(page, name).selectText();
    await box(page, name).pressSequentially(text);
  };

  await retype('Duration', '12o0');
  await button(page, 'Plan').click();
  await expect(page.getByRole('region', { name: 'Messages' })).toContainText('12o0');
  expect((await shownJson(page)).duration_s).toBe(400);
  await expect(runRows(page)).toHaveCount(0);

  await retype('Duration', '5 min');
  await retype('Longitude', '43.3W');
  await retype('Body rate x', '25');
  await box(page, 'Body rate y').focus();
  await box(page, 'Body rate x').press('End');
  for (let presses = 0; presses < 2; presses++) await page.keyboard.press('Backspace');
  await openTab(page, 'Spacecraft');
  await page.getByRole('button', { name: /^Wheel 1/ }).click();
  await retype('Largest torque', '3 mNm');
  expect(await shownJson(page)).toMatchObject({
    duration_s: 300,
    goals: [{ target: { longitude_deg: -43.3 } }],
    initial: { rate_deg_s: [0, 0, 0] },
    spacecraft: { wheels: [{ max_torque_N_m: 0.003 }, {}, {}] },
  });

  await test.step('a box in millimetres gets a warning', async () => {
    await button(page, 'From a box…').click();
    await retype('Along z', '340');
    await expect(page.getByRole('dialog')).toContainText('This box is 340 m long');
    await page.keyboard.type(' mm');
    await expect(page.getByRole('dialog')).not.toContainText('This box is');
    await button(page, 'Cancel').click();
  });

  await test.step('several errors are counted, and the orbit is converted in spite of them', async () => {
    await box(page, 'Inertia xx').fill('9');
    await openTab(page, 'Goals');
    await box(page, 'Tolerance').fill('-1');
    await expect(verdict(page).getByRole('heading')).toHaveText('2 errors');
    await openTab(page, 'Orbit');
    await choice(page, 'Orbit').selectOption('Orbital elements');
    await expect(box(page, 'Inclination')).toHaveValue(/^51\.\d+$/);
    await choice(page, 'Orbit').selectOption('Sun-synchronous');
    await button(page, 'Cancel').click();
    await expect(box(page, 'Inclination')).toBeVisible();
  });
});

test('passes are edited side by side, and goals on the timeline', async ({ app }) => {
  const page = await app.startWith('two-passes');
  const passSteps = async () => (await shownJson(page)).planner.passes.map(({ dt }: { dt: number }) => dt);

  await openTab(page, 'Planner');
  await box(page, 'Final angle, pass 2').press('ArrowUp');
  await expect(box(page, 'Final angle, pass 2')).toHaveValue('1e7');
  await expect(box(page, 'Final angle, pass 1')).toHaveValue('1e6');
  await dragSideways(page.getByRole('rowheader').getByText('Final angle', { exact: true }), -120);
  await expect(box(page, 'Final angle, pass 1')).toHaveValue('1e4');
  await expect(box(page, 'Final angle, pass 2')).toHaveValue('1e5');
  await button(page, 'Undo').click();
  await expect(box(page, 'Final angle, pass 2')).toHaveValue('1e7');
  await expect(field(page, 'planner.passes[0].cost.rw_control_weight')).toContainText('full: 53');
  await chooseItem(page, button(page, 'Actions on pass 1'), 'Duplicate');
  await chooseItem(page, button(page, 'Actions on pass 3'), 'Move earlier');
  await button(page, 'Add a pass').click();
  await expect.poll(passSteps).toEqual([10, 2, 10, 10]);
  await chooseItem(page, button(page, 'Actions on pass 1'), 'Remove');
  await expect.poll(passSteps).toEqual([2, 10, 10]);

  await openTab(page, 'Goals');
  await box(page, 'Duration').fill('6000');
  await button(page, 'Add a goal at the time cursor').click();
  await choice(field(page, 'goals[1]'), 'Target').selectOption('Ground site');
  await box(page, 'Latitude').fill('80');
  const timeline = page.getByRole('region', { name: 'Timeline' });
  await expect(timeline.getByRole('img', { name: /^Eclipse: In shadow \d+ s to \d+ s/ })).toBeVisible();
  await expect(timeline.getByRole('img', { name: /^80°N 0°E: In view \d+ s to \d+ s/ })).toBeVisible();

  const grip = timeline.getByRole('slider', { name: 'Start of goal 2' });
  await grip.press('Shift+ArrowLeft');
  await expect(box(page, 'From')).toHaveValue('2900');
  const lane = (await timeline.getByRole('img', { name: /^Eclipse/ }).boundingBox())!;
  await grip.hover();
  await page.mouse.down();
  await page.mouse.move(lane.x + lane.width / 4, lane.y);
  await page.mouse.up();
  expect(Math.abs(Number(await box(page, 'From').inputValue()) - 1500)).toBeLessThanOrEqual(20);

  await box(field(page, 'goals[1]'), 'Name').fill('North');
  await chooseItem(page, button(page, 'Actions on goal 2'), 'Move earlier');
  await box(page, 'From').fill('5900');
  await button(page, 'Sort by time').click();
  expect((await shownJson(page)).goals[1]).toMatchObject({ name: 'North', from_s: 5900 });
});
