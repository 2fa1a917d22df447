import type { Problem } from '../../input/InputError.ts';
import { quote } from '../../input/quote.ts';
import { conjugate, rotate } from '../../math/quaternion.ts';
import { scale } from '../../math/vec3.ts';
import type { Frame } from '../../orbit/frames.ts';
import type { TimeScale } from '../../time/timeScales.ts';
import { attitudeInGcrf } from '../attitudeSeries.ts';
import { checkOrderOfTimes, type Stretch } from '../collectSegments.ts';
import type { AttitudeEntry } from '../FlightData.ts';
import { frameNamed, SUPPORTED_FRAMES } from '../frameNames.ts';
import { refuseAt } from '../refuseAt.ts';
import { attitudeEntry } from '../tableEntries.ts';
import { ATTITUDE_TYPES, turnReader, type AttitudeType, type Turn } from './attitudeTypes.ts';
import type { Keywords } from './Keywords.ts';
import type { Section } from './Message.ts';
import { identityOf, OBJECT, requireEarth, sharedScale, SPAN, stretchOf, words } from './metadata.ts';

const KNOWN = [
  ...OBJECT,
  ...SPAN,
  ...words(`REF_FRAME_A REF_FRAME_B ATTITUDE_DIR ATTITUDE_TYPE QUATERNION_TYPE EULER_ROT_SEQ RATE_FRAME ANGVEL_FRAME
    INTERPOLATION_METHOD`),
];
const BODY = /^(SC_)?BODY/i;
/** Frames that are fixed to a part of the spacecraft. */
const INSTRUMENT = /^(ACC|ACTUATOR|AST|CSS|DSS|ESA|GYRO|IMU|INSTRUMENT|MTA|RW|SA|SENSOR|STARTRACKER|TAM)(_|\d|$)/i;

/** Which of the two frames is the outside one. The other must be on the spacecraft. */
function outsideFrame(keywords: Keywords, warnings: Problem[]): { frame: Frame; isA: boolean } {
  const [a, b] = [keywords.require('REF_FRAME_A'), keywords.require('REF_FRAME_B')];
  const isA = !BODY.test(a.text) && !INSTRUMENT.test(a.text);
  const [outside, body] = isA ? [a, b] : [b, a];
  const frame =
    frameNamed(outside.text) ??
    refuseAt(outside.line, `the frame ${quote(outside.text)} is not supported; it can be ${SUPPORTED_FRAMES}`);
  if (INSTRUMENT.test(body.text)) {
    warnings.push({
      line: body.line,
      message: `${quote(body.text)} is taken as the body frame; to follow it with another, give the goal a body_offset`,
    });
  } else if (!BODY.test(body.text)) {
    refuseAt(body.line, `the frame ${quote(body.text)} is not one of the spacecraft, such as SC_BODY_1`);
  }
  return { frame, isA };
}

function reversed({ attitude, rate }: Turn): Turn {
  return { attitude: conjugate(attitude), rate: rate && scale(rotate(attitude, rate), -1) };
}

function readSegment(section: Section, timeScale: TimeScale, isVersion1: boolean, warnings: Problem[]): Stretch {
  const { keywords, rows } = section;
  const type = keywords.choice('ATTITUDE_TYPE', Object.keys(ATTITUDE_TYPES) as AttitudeType[]);
  const read = turnReader(keywords, type, isVersion1 && !rows[0]?.names);
  const fromA =
    !(isVersion1 || keywords.find('ATTITUDE_DIR')) || keywords.choice('ATTITUDE_DIR', ['A2B', 'B2A']) === 'A2B';
  const { frame, isA } = outsideFrame(keywords, warnings);
  if (type.endsWith('/RATE')) {
    const message = "programs differ on what version 1's rates mean, so they are worked out from the attitudes instead";
    warnings.push({ line: keywords.require('ATTITUDE_TYPE').line, message });
  }
  const stretch = stretchOf(section, timeScale, [ATTITUDE_TYPES[type]], (row, time) => {
    // Carrying the outside frame's axes onto the body's is the same as turning body vectors into that frame.
    const { attitude, rate } = fromA === isA ? read(row) : reversed(read(row));
    return attitudeInGcrf(frame, time, attitude, rate);
  });
  checkOrderOfTimes(stretch.samples);
  return stretch;
}

export function readAem(sections: readonly Section[], version: string): AttitudeEntry {
  for (const { keywords } of sections) keywords.allowOnly(KNOWN);
  const timeScale = sharedScale(sections);
  const warnings: Problem[] = [];
  const stretches = sections.map((section) => readSegment(section, timeScale, version.startsWith('1'), warnings));
  const { name } = identityOf(sections[0].keywords);
  for (const { keywords } of sections) {
    if (keywords.find('CENTER_NAME')) requireEarth(keywords);
    const other = identityOf(keywords).name;
    if (other.toUpperCase() !== name.toUpperCase()) {
      refuseAt(
        keywords.line,
        `this segment is of ${quote(other)} and the first of ${quote(name)}; a history is of one spacecraft`,
      );
    }
  }
  return attitudeEntry(name, stretches, warnings);
}
