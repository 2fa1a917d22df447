import { expect, test } from 'vitest';
import { attitudeAt } from '../../../../src-core/history/attitudeAt.ts';
import { vec3At } from '../../../../src-core/math/vec3.ts';
import { buildWorld } from '../../../../src-renderer/view3d/globe/buildWorld.ts';
import { Moment } from '../../../../src-renderer/view3d/globe/Moment.ts';
import { sensorStates } from '../../../../src-renderer/view3d/globe/sensorShapes.ts';
import { scenarioCase, simulationRun } from '../../../core/presentation/runs.ts';
import { draw } from './helpers.ts';

const document = scenarioCase('plan/sun-keep-out', {
  'simulation.controller': { type: 'none' },
  'initial.rate_deg_s': [0.3, 0.5, 2],
  'spacecraft.sensors': [
    { type: 'star_tracker', axis: [1, 0, 0], sun_exclusion_deg: 35, earth_exclusion_deg: 10, fails_at_s: 170 },
    { type: 'gyro' },
    { type: 'sun_cell', axis: [0, 0, 1] },
  ],
});
const world = buildWorld(document);
const { history } = simulationRun(document).result;

test('the globe shows a tracker as blind or failed just when the flight recorded it so', () => {
  const { rate, sensorBlind } = history.signals;
  const rows = [...history.t.keys()].slice(0, -1).filter((row) => row % 10 === 0);
  const shown = rows.map((row) => {
    const time = history.t[row];
    return sensorStates(new Moment(world, time), attitudeAt(history, time), vec3At(rate!, 3 * row)).map(
      ({ status }) => status,
    );
  });
  expect(shown).toEqual(rows.map((row) => [['sees', 'blind', 'failed'][sensorBlind![3 * row]]]));
  expect(new Set(shown.flat()).size).toBe(3);
});

test('the fields of view can be switched off', () => {
  expect(draw(world, history, 0, { hidden: ['sensors'] }).shapes.length).toBeLessThan(
    draw(world, history, 0).shapes.length,
  );
});
