import { example, expect, test } from './fixtures.ts';
import {
  box,
  button,
  choice,
  dragSideways,
  field,
  openTab,
  runAndWait,
  runRows,
  shownJson,
  verdict,
} from './window.ts';

test('shortest time, advice, an earlier plan as the start, live replanning and a simulation', async ({ app }) => {
  const page = await app.startWith('half-turn');

  await runAndWait(page, 'Shortest');
  await expect(verdict(page)).toContainText(/shortest time [\d.]+ s/);

  await test.step('a goal that cannot be met comes with advice', async () => {
    await box(page, 'Duration').fill('3');
    await runAndWait(page);
    await expect(verdict(page)).toContainText('goal not met');
    await expect(verdict(page).getByRole('group', { name: 'Advice and warnings' })).toContainText(/torque limit/);
    await verdict(page)
      .getByRole('button', { name: /Share of actuator limits/ })
      .click();
    await expect(box(page, 'Share of actuator limits')).toBeFocused();
    await button(page, 'Undo').click();
  });

  await test.step('a plan starts from an earlier one', async () => {
    await openTab(page, 'Planner');
    await runAndWait(page);
    await page.getByRole('button', { name: 'Warm start and search' }).click();
    await choice(page, 'Earlier plan').selectOption({ index: 1 });
    await expect(verdict(page)).toContainText('Out of date');
    await runAndWait(page);
    await expect(verdict(page)).toContainText(/within limits · on target/);
    await button(page, 'Reset Earlier plan').click();
  });

  await test.step('live plans follow a dragged setting, and the last has the scenario’s own preset', async () => {
    const before = await runRows(page).count();
    await button(page, 'Live').click();
    await expect(verdict(page)).toContainText('Live plan');
    await dragSideways(field(page, 'planner.constraints.wmax').getByText('Rate limit'), -175);
    await expect(box(page, 'Rate limit')).toHaveValue('2.5');
    await expect(verdict(page)).toContainText(/Live plan\s*peak rate 2\.[45]/);
    await expect(runRows(page)).toHaveCount(before + 1);
    await expect(choice(page, 'Preset').locator(':checked')).toHaveText('Fast');
    await button(page, 'Live').click();
    await expect(verdict(page)).toContainText(/Plan \d+\s*peak rate 2\.[45]/);
    await expect(runRows(page)).toHaveCount(before + 1);
    expect((await shownJson(page)).planner.preset).toBeUndefined();
  });

  await test.step('a simulation shows the gains that it was tuned to', async () => {
    await openTab(page, 'Simulation');
    await choice(page, 'Controller').selectOption('MRP feedback');
    await runAndWait(page, 'Simulate');
    await expect(field(page, 'simulation.controller.K').getByRole('textbox')).toHaveAttribute(
      'placeholder',
      /^auto: \d/,
    );
    await page.getByRole('radio', { name: 'Torque envelope' }).check();
    await expect(page.getByRole('region', { name: 'Globe' })).toBeHidden();
  });

  await test.step('one that diverges says when and why', async () => {
    await box(page, 'Step').fill('60');
    await openTab(page, 'Goals');
    await box(page, 'Speed of wheel 1').fill('4000');
    await box(page, 'Body rate y').fill('5');
    await runAndWait(page, 'Simulate');
    await expect(verdict(page).getByRole('heading')).toHaveText(/^diverged at \d+ s$/);
    await verdict(page).getByRole('button', { name: /Step/ }).first().click();
    await expect(box(page, 'Step')).toBeFocused();
  });
});

test('a long plan shows its progress, leaves the window usable, and is kept when cancelled', async ({ app }) => {
  const ilqr = { max_iters: 100_000, grad_tol: 0, cost_tol: 0, z_count_lim: 100_000 };
  const endless = { dt: 0.5, ilqr, reg: { reg_scale: 1.001, reg_bump: 1 } };
  const page = await app.startWith({
    ...example('rods-only-slew'),
    planner: { starts: 1, time_limit_s: 600, passes: [endless] },
  });

  await button(page, 'Plan').click();
  await expect(page.getByText(/iteration \d+/).first()).toBeVisible();
  await expect(page.getByRole('figure', { name: /^Cost/ }).first()).toBeVisible();
  await button(page, 'Watch').click();
  await expect(page.getByRole('slider', { name: 'Iteration', exact: true })).toBeVisible();
  await button(page, 'Cancel').click();
  await openTab(page, 'Design');
  await expect(verdict(page)).toContainText('cancelled');
});
