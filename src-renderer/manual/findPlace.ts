import { formatPath, type FieldPath } from '../../src-core/input/InputError.ts';
import { valueAt } from '../../src-core/input/json.ts';
import { plainText, type Page, type Place, type Section } from './Page.ts';

/** The pages that are made from the schema: a section for each group of fields, headed by its path. */
const REFERENCE = ['scenario.md', 'settings.md'];
const MAX_HITS = 40;

function hasRow({ tokens }: Section, name: string): boolean {
  return tokens.some((token) => token.type === 'table' && token.rows.some(([first]) => plainText(first.text) === name));
}

/** The row that describes a field of the scenario, or else the nearest group around it that has one. */
export function placeOfField(pages: readonly Page[], path: FieldPath, scenario: unknown): Place | undefined {
  const sections = pages
    .filter(({ file }) => REFERENCE.includes(file))
    .flatMap(({ file, sections }) => sections.map((section) => ({ file, section })));
  for (let depth = path.length - 1; depth >= 0; depth--) {
    const row = path[depth];
    if (typeof row !== 'string') continue;
    const group = path.slice(0, depth);
    const title = depth === 0 ? 'Top level' : formatPath(group).replace(/\[\d+\]/g, '[]');
    // A group with several forms has a section for each, such as "orbit: elements".
    for (const wanted of [`${title}: ${valueAt(scenario, [...group, 'type'])}`, title]) {
      const found = sections.find(({ section }) => section.title === wanted && hasRow(section, row));
      if (found) return { file: found.file, anchor: found.section.anchor, row };
    }
  }
  return undefined;
}

/** The sections that hold every word, those with the words in their heading first. */
export function searchPages(pages: readonly Page[], query: string): { page: Page; section: Section }[] {
  const words = query.toLowerCase().split(/\s+/);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  return pages
    .flatMap((page) => page.sections.map((section) => ({ page, section })))
    .filter(({ section }) => holdsAll(section.tokens.map(({ raw }) => raw).join('')))
    .sort((a, b) => Number(holdsAll(b.section.title)) - Number(holdsAll(a.section.title)))
    .slice(0, MAX_HITS);
}
