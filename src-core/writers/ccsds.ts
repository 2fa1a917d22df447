import { asciiLine, recorded, type DatedHistory } from './DatedHistory.ts';

export type AemVersion = 1 | 2;

/** The standards allow 16 digits. */
const digits = (value: number): string => value.toExponential(15).padStart(22);

const keywords = (entries: Readonly<Record<string, string | number>>): string =>
  Object.entries(entries)
    .map(([keyword, value]) => `${keyword.padEnd(20)} = ${value}\n`)
    .join('');

const epochOf = ({ start }: DatedHistory, t: number): string => start.plus(t).toIso(6).replace(/Z$/, '');

function heading(kind: 'AEM' | 'OEM', version: string, motion: DatedHistory, created: Date): string {
  // In these formats, brackets at the end of a line hold a unit.
  const name = asciiLine(motion.name).replaceAll('[', '(').replaceAll(']', ')');
  return [
    keywords({ [`CCSDS_${kind}_VERS`]: version }),
    `COMMENT ${asciiLine(motion.origin)}\n`,
    keywords({ CREATION_DATE: created.toISOString().slice(0, 19), ORIGINATOR: 'SLEWBENCH' }),
    '\nMETA_START\n',
    keywords({ OBJECT_NAME: name || 'UNKNOWN', OBJECT_ID: motion.objectId ?? 'UNKNOWN', CENTER_NAME: 'EARTH' }),
  ].join('');
}

function span(motion: DatedHistory): string {
  const { t } = motion.history;
  return keywords({
    TIME_SYSTEM: 'UTC',
    START_TIME: epochOf(motion, t[0]),
    STOP_TIME: epochOf(motion, t[t.length - 1]),
  });
}

/**
 * An attitude ephemeris message (CCSDS 504.0) in keyword form. Its quaternion turns frame A's axes onto frame B's, so
 * it has the numbers of ours, with the scalar last. Version 2 fixes both choices, and forbids version 1's keywords for
 * them, so no one file suits the readers of both.
 */
export function* aemLines(motion: DatedHistory, created: Date, version: AemVersion = 1): Generator<string> {
  const attitude = recorded(motion.history, 'attitude');
  yield heading('AEM', `${version}.0`, motion, created);
  // Version 1 knows GCRF's axes only by the name ICRF.
  yield keywords({ REF_FRAME_A: version === 1 ? 'ICRF' : 'GCRF', REF_FRAME_B: 'SC_BODY_1' });
  if (version === 1) yield keywords({ ATTITUDE_DIR: 'A2B' });
  yield span(motion);
  yield keywords({ ATTITUDE_TYPE: 'QUATERNION' });
  if (version === 1) yield keywords({ QUATERNION_TYPE: 'LAST' });
  yield keywords({ INTERPOLATION_METHOD: 'LINEAR', INTERPOLATION_DEGREE: 1 });
  yield 'META_STOP\n\nDATA_START\n';
  for (const [row, t] of motion.history.t.entries()) {
    const [w, x, y, z] = attitude.subarray(4 * row, 4 * row + 4);
    yield `${epochOf(motion, t)} ${[x, y, z, w].map(digits).join(' ')}\n`;
  }
  yield 'DATA_STOP\n';
}

/** An orbit ephemeris message (CCSDS 502.0-B-2) in keyword form, in km and km/s. */
export function* oemLines(motion: DatedHistory, created: Date): Generator<string> {
  const { history } = motion;
  const [position, velocity] = [recorded(history, 'position'), recorded(history, 'velocity')];
  yield heading('OEM', '2.0', motion, created);
  yield keywords({ REF_FRAME: 'GCRF' });
  yield span(motion);
  yield keywords({ INTERPOLATION: 'HERMITE', INTERPOLATION_DEGREE: history.t.length >= 4 ? 7 : 3 });
  yield 'META_STOP\n\n';
  for (const [row, t] of history.t.entries()) {
    const state = [...position.subarray(3 * row, 3 * row + 3), ...velocity.subarray(3 * row, 3 * row + 3)];
    yield `${epochOf(motion, t)} ${state.map((value) => digits(value / 1e3)).join(' ')}\n`;
  }
}
