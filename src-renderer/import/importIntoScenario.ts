import { InputError } from '../../src-core/input/InputError.ts';
import type { JsonObject } from '../../src-core/input/json.ts';
import { countOf } from '../../src-core/math/countOf.ts';
import { accountOf, accountOfMassProperties } from '../../src-core/readers/describeImport.ts';
import {
  withMassProperties,
  type MassProperties,
  type ProductSign,
} from '../../src-core/readers/readMassProperties.ts';
import { withSites, type Site, type SiteDefaults } from '../../src-core/readers/readSites.ts';
import { useProjectStore } from '../stores/useProjectStore.ts';
import { showDialog } from '../ui/dialogs.ts';
import { notify } from '../ui/toasts.ts';
import MassPropertiesDialog from './MassPropertiesDialog.vue';
import SitesDialog from './SitesDialog.vue';

function selected(what: string): { document: JsonObject; into: string } {
  const project = useProjectStore();
  if (!project.scenario || !project.document)
    throw new InputError(`this is ${what}; select the scenario that it is for first`);
  return { document: project.document, into: project.scenarioName(project.scenario.id) };
}

export async function importMassProperties(name: string, report: MassProperties): Promise<void> {
  const { document, into } = selected('a mass-properties report');
  const products = await showDialog<ProductSign>(MassPropertiesDialog, { name, report, into });
  if (!products) return;
  const project = useProjectStore();
  project.setDocument(withMassProperties(project.document ?? document, report, products));
  notify(accountOfMassProperties(report));
}

export async function importSites(name: string, sites: readonly Site[], leftOut?: readonly string[]): Promise<void> {
  const { document, into } = selected('a list of sites');
  const defaults = await showDialog<SiteDefaults>(SitesDialog, { name, sites, document, into, leftOut });
  if (!defaults) return;
  const project = useProjectStore();
  project.setDocument(withSites(project.document ?? document, sites, defaults));
  notify(accountOf([`${countOf(sites.length, 'site')} as activities`], leftOut));
}
