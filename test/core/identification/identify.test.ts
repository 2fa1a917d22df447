import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepareCampaign } from '../../../src-core/campaign/prepareCampaign.ts';
import { withFit, withUncertainty } from '../../../src-core/identification/applyIdentification.ts';
import { describeUndetermined } from '../../../src-core/identification/describeIdentification.ts';
import type { Identification } from '../../../src-core/identification/Identification.ts';
import { identify } from '../../../src-core/identification/identify.ts';
import { valueAt, withValueAt, type JsonObject } from '../../../src-core/input/json.ts';
import { DEGREE, RPM } from '../../../src-core/math/units.ts';
import { angleBetween, type Vec3 } from '../../../src-core/math/vec3.ts';
import { readTelemetryFile } from '../../../src-core/readers/recogniseFile.ts';
import { parseScenario } from '../../../src-core/scenario/checkScenario.ts';
import { mergeTelemetry } from '../../../src-core/telemetry/mergeTelemetry.ts';
import { historyCsv } from '../../../src-core/writers/historyCsv.ts';
import { flown } from '../../main/quarterTurn.ts';
import { fixture } from '../readers/samples.ts';
import { INNOCUBE, SLEWING_3U } from '../telemetry/spacecraft.ts';
import { identifyFrom, withNoise, withWrongInertia } from './noisyTelemetry.ts';

const inertiaOf = (document: JsonObject) => valueAt(document, ['spacecraft', 'inertia_kg_m2']) as number[][];
const estimate = ({ estimates }: Identification, label: string) => estimates.find((each) => each.label === label)!;

function expectInertia({ inertia, inertiaSigma }: Identification, truth: number[][]): void {
  truth.forEach((row, i) =>
    row.forEach((element, j) => {
      const error = Math.abs(inertia[i][j] - element);
      expect(error).toBeLessThan(0.01 * Math.sqrt(truth[i][i] * truth[j][j]));
      expect(error).toBeLessThan(3 * inertiaSigma[i][j]);
    }),
  );
}

describe('from the histories of Basilisk, with noise of 0.002°/s and 1 rpm', () => {
  const fitTo = (name: string) => {
    const truth: JsonObject = JSON.parse(fixture(`cases/simulate/${name}.json`).toString());
    const rotor = Number(valueAt(truth, ['spacecraft', 'wheels', 0, 'inertia_kg_m2']));
    const sigmaOf = (column: string) =>
      /^w[xyz]/.test(column)
        ? 0.002 * DEGREE
        : /N_m_s/.test(column)
          ? RPM * rotor
          : /^q/.test(column)
            ? 1e-5
            : undefined;
    const log = withNoise(fixture(`reference/basilisk/${name}.csv`).toString(), 2, sigmaOf);
    return { truth, fit: identifyFrom(withWrongInertia(truth), log) };
  };

  test.each(['wheels', 'wheels-saturating', 'wheels-voltage', 'pyramid-failed-wheel'])(
    '%s gives the inertia to 1 % and 3σ',
    (name) => {
      const { truth, fit } = fitTo(name);
      expectInertia(fit, inertiaOf(truth));
      expect(fit.residual.after).toBeLessThan(fit.residual.before / 2);
    },
  );

  test('a motion whose torques were not recorded determines nothing, and changes nothing', () => {
    const { truth, fit } = fitTo('feedback');
    const guess = withWrongInertia(truth);
    expect(withFit(guess, fit)).toEqual(guess);
    expect(describeUndetermined(fit).join()).toMatch(/Inertia xx.*too little/);
    expect(fit.warnings).toEqual([{ message: expect.stringMatching(/torquers were not recorded/) }]);
  });
});

describe('from our own flights', () => {
  const sigmaOf = (column: string) =>
    /^w[xyz]/.test(column)
      ? 0.003 * DEGREE
      : /^wheel\d_rad/.test(column)
        ? 0.5 * RPM
        : /^q|^wheel\d_N_m$/.test(column)
          ? 0
          : undefined;
  const logOf = (truth: JsonObject) => withNoise(historyCsv(flown(truth).result.history), 1, sigmaOf);
  const guess = withWrongInertia(SLEWING_3U);
  const plain = logOf(SLEWING_3U);
  const [header, ...rows] = plain.trim().split('\n');

  test('spikes, a gap and a late clock of the wheels do not spoil the inertia', () => {
    const table = (keeps: RegExp, edit: (cells: string[], row: number) => string[]) => {
      const columns = header.split(',').flatMap((name, i) => (i === 0 || keeps.test(name) ? [i] : []));
      const pick = (line: string) => columns.map((i) => line.split(',')[i]);
      return [
        pick(header),
        ...rows.map((line, row) => edit(pick(line), row)).filter((_, row) => row < 200 || row > 260),
      ].join('\n');
    };
    const rates = table(/^w[xyz]/, (cells, row) => (row % 97 === 50 ? cells.with(1, '0.5') : cells));
    const wheels = table(/_rad_s$(?<=wheel.*)/, (cells, row) =>
      (row % 89 === 40 ? cells.with(2, '400') : cells).with(0, String(Number(cells[0]) + 1.2)),
    );
    const fit = identifyFrom(guess, rates, wheels);
    expectInertia(fit, inertiaOf(SLEWING_3U));
    expect(estimate(fit, 'Time offset of the wheels').value).toBeCloseTo(1.2, 1);
    expect(fit.spikes).toBeGreaterThan(3);
  });

  test('friction, a residual dipole and a tilted wheel are found, and nothing that is not there', () => {
    const changes = [
      [
        ['spacecraft', 'residual_dipole_A_m2'],
        [0.2, -0.1, 0.15],
      ],
      [['spacecraft', 'wheels', 0, 'friction'], { coulomb_N_m: 2e-5, viscous_N_m_s: 1e-7 }],
      [
        ['spacecraft', 'wheels', 1, 'axis'],
        [0.05, 1, -0.03],
      ],
      [['simulation', 'disturbances'], { residual_dipole: true }],
    ] as const;
    const truth = changes.reduce((document, [path, value]) => withValueAt(document, path, value), SLEWING_3U);
    const fit = identifyFrom(guess, logOf(truth));
    expectInertia(fit, inertiaOf(truth));
    const { spacecraft } = parseScenario(withFit(guess, fit)).scenario;
    spacecraft.residual_dipole_A_m2.forEach((part, i) => expect(part).toBeCloseTo(changes[0][1][i], 1));
    const { coulomb_N_m, viscous_N_m_s } = spacecraft.wheels[0].friction!;
    expect(Math.abs(coulomb_N_m - 2e-5)).toBeLessThan(3 * estimate(fit, 'Wheel 1 Coulomb friction').sigma!);
    expect(Math.abs(viscous_N_m_s - 1e-7)).toBeLessThan(3 * estimate(fit, 'Wheel 1 viscous friction').sigma!);
    expect(spacecraft.wheels[2].friction).toBeUndefined();
    expect(angleBetween(spacecraft.wheels[1].axis, changes[2][1] as Vec3) / DEGREE).toBeLessThan(0.1);

    const dispersed = withUncertainty(withUncertainty(guess, fit), fit);
    expect(dispersed.campaign).toEqual(withUncertainty(guess, fit).campaign);
    expect(prepareCampaign(parseScenario(dispersed).scenario).brief.columns.map(({ path }) => path)).toContain(
      'spacecraft.inertia_kg_m2[0][1]',
    );
  });

  test('a true model is confirmed: only the inertia is refitted', () => {
    const fitted = identifyFrom(guess, plain).estimates.filter(({ status }) => status === 'fitted');
    expect(fitted.map(({ label }) => label.slice(0, 7))).toEqual(Array(6).fill('Inertia'));
  });
});

const SAMPLES = process.env.SLEWBENCH_FORMAT_SAMPLES;

describe.skipIf(!SAMPLES)("from InnoCube's flight", () => {
  const recordOf = (manoeuvre: string) => {
    const folder = join(SAMPLES!, 'innocube', manoeuvre);
    return mergeTelemetry(readdirSync(folder).map((name) => readTelemetryFile(readFileSync(join(folder, name)), name)));
  };

  test('three manoeuvres agree on the inertia, and one of them predicts another far better than the box', () => {
    const fits = ['2025-12-13', '2025-12-15-a', '2025-12-17'].map((manoeuvre) =>
      identify(INNOCUBE, recordOf(manoeuvre)),
    );
    for (const { inertia } of fits)
      [0.0384, 0.04, 0.0088].forEach((moment, i) => expect(Math.abs(inertia[i][i] / moment - 1)).toBeLessThan(0.05));
    const { before } = identify(withFit(INNOCUBE, fits[1]), recordOf('2025-12-17')).residual;
    expect(before).toBeLessThan(fits[2].residual.before / 3);
  });

  test('the spike in a wheel speed is left out', () =>
    expect(identify(INNOCUBE, recordOf('wheel-speed-spike')).spikes).toBe(1));
});
