import {
  applyImport,
  croppedChoice,
  startOf,
  withConditions,
  type ImportChoice,
} from '../../src-core/readers/applyImport.ts';
import { checkImport } from '../../src-core/readers/checkImport.ts';
import { chooseOrbit } from '../../src-core/readers/chooseOrbit.ts';
import {
  accountOf,
  accountOfFlightData,
  accountOfMassProperties,
  describeSettled,
} from '../../src-core/readers/describeImport.ts';
import { withMassProperties } from '../../src-core/readers/readMassProperties.ts';
import { axesOf, likelyAxis, withSites, type SiteDefaults } from '../../src-core/readers/readSites.ts';
import type { Recognised, RecognisedData } from '../../src-core/readers/recogniseFile.ts';
import { listOf } from '../../src-core/readers/tables/Reading.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { InputError, type Problem } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { productSign } from './describePart.ts';
import { optionFor, type ReadingOptions } from './readingOptions.ts';

export interface ImportOptions extends ReadingOptions {
  readonly scenario?: string;
  readonly moveStart?: boolean;
  readonly follow?: boolean;
  readonly crop?: boolean;
  readonly out?: string;
  readonly overwrite?: boolean;
  readonly project?: string;
  readonly json?: boolean;
  readonly telemetry?: boolean;
  readonly axis?: string;
  readonly duration?: number;
  readonly minElevation?: number;
  readonly minSunElevation?: number;
  readonly error?: number;
}

export function siteDefaultsOf({ axis, duration, minElevation, minSunElevation, error }: ImportOptions): SiteDefaults {
  return {
    axis,
    duration_s: duration,
    min_elevation_deg: minElevation,
    min_sun_elevation_deg: minSunElevation,
    error_deg: error,
  };
}

/** The scenario with a file's data in it, and the sentences that say what was taken. */
export function mergeIntoScenario(
  document: JsonObject,
  found: Recognised,
  options: ImportOptions,
): { document: JsonObject; account: string; warnings?: Problem[] } {
  switch (found.kind) {
    case 'conditions': {
      const account = accountOf([`${countOf(found.table.rows.length, 'row')} of conditions`]);
      return { document: withConditions(document, found.table), account };
    }
    case 'sites': {
      const account = accountOf([`${countOf(found.sites.length, 'site')} as activities`], found.leftOut);
      if (
        !(options.axis ?? likelyAxis(document)) &&
        axesOf(document).length > 0 &&
        found.sites.some(({ axis }) => !axis)
      )
        throw new InputError(`say with --axis which axis points at the sites: ${axesOf(document).join(', ')}`);
      return { document: withSites(document, found.sites, siteDefaultsOf(options)), account };
    }
    case 'massProperties': {
      const { report } = found;
      return {
        document: withMassProperties(document, report, productSign(report, options)),
        account: accountOfMassProperties(report),
      };
    }
    case 'flightData':
      return mergeFlightData(document, found, options);
    default:
      throw new InputError('this is not a part of a scenario; import it without --scenario');
  }
}

function mergeFlightData(
  document: JsonObject,
  found: RecognisedData,
  options: ImportOptions,
): ReturnType<typeof mergeIntoScenario> {
  const { moveStart, follow, object } = options;
  if (object === undefined && found.reading && found.reading.objects.length > 1)
    throw new InputError(`the table has rows of ${listOf(found.reading.objects)}; ${optionFor('object')}`);
  const orbit =
    found.orbits.length > 0 ? chooseOrbit(found.orbits, object, moveStart ? undefined : startOf(document)) : undefined;
  const choice: ImportChoice = { orbit, attitude: found.attitude, moveStart, follow };
  const { errors, warnings } = checkImport(document, choice);
  if (errors.length > 0) {
    const hint = { message: '--move-start starts the scenario when the data does' };
    throw new InputError(moveStart ? errors : [...errors, hint]);
  }
  const taken = options.crop ? croppedChoice(document, choice) : choice;
  const settled = found.reading && describeSettled(found.reading);
  return {
    document: applyImport(document, taken),
    account: accountOfFlightData(found, taken) + (settled ? ` ${settled}.` : ''),
    warnings,
  };
}
