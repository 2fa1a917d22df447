import { expect, test } from 'vitest';
import { parsePath } from '../../../src-core/input/json.ts';
import { placeOfField, searchPages } from '../../../src-renderer/manual/findPlace.ts';
import { readPage, resolveLink } from '../../../src-renderer/manual/Page.ts';
import { contents, pageAt, PAGES } from '../../../src-renderer/manual/pages.ts';
import { VIEW_PLACES } from '../../../src-renderer/manual/viewPlaces.ts';

test.each(Object.entries(VIEW_PLACES))('the manual has the place of the view "%s"', (_, place) => {
  const anchors = pageAt(place.file)!.sections.map(({ anchor }) => anchor);
  expect(anchors).toContain('anchor' in place ? place.anchor : anchors[0]);
});

test.each([
  ['duration_s', 'scenario.md', 'top-level', 'duration_s'],
  ['spacecraft.wheels[2].axis[1]', 'scenario.md', 'spacecraftwheels', 'axis'],
  ['orbit.inclination_deg', 'scenario.md', 'orbit-elements', 'inclination_deg'],
  ['planner.passes[1].cost.angle', 'settings.md', 'plannerpassescost', 'angle'],
  ['spacecraft.axes.camera', 'scenario.md', 'spacecraft', 'axes'],
])('the field %s has its row in the reference', (path, file, anchor, row) => {
  expect(placeOfField(PAGES, parsePath(path), { orbit: { type: 'elements' } })).toEqual({ file, anchor, row });
});

test('the contents list every page once', () => {
  const files = contents().flatMap(({ pages }) => pages.map(({ file }) => file));
  expect(files.toSorted()).toEqual(PAGES.map(({ file }) => file).sort());
  expect(contents().length).toBeGreaterThan(1);
});

test('links lead to pages and headings, and never out of the manual', () => {
  expect(resolveLink('../planner.md#the-method', 'how-to/a.md')).toEqual({ file: 'planner.md', anchor: 'the-method' });
  expect(resolveLink('#top', 'a.md')).toEqual({ file: 'a.md', anchor: 'top' });
  expect([resolveLink('../LICENSE', 'a.md'), resolveLink('https://site.invalid/docs/a.md', 'a.md')]).toEqual([
    undefined,
    undefined,
  ]);
});

test('a search needs every word, and puts headings first', () => {
  const page = readPage('a.md', '# Wheels\n\nA full wheel.\n\n## Rods\n\nThey unload a full wheel.\n\n## Full rods\n');
  const titles = (query: string) => searchPages([page], query).map(({ section }) => section.title);
  expect([titles('FULL'), titles('full unload')]).toEqual([['Full rods', 'Wheels', 'Rods'], ['Rods']]);
});
