import { mesh } from 'topojson-client';
import countriesUrl from 'world-atlas/countries-50m.json?url';
import { PALETTE } from '../palette.ts';
import { stretchesOf, type Outline } from './Outline.ts';

type Topology = Parameters<typeof mesh>[0];
type Countries = Parameters<typeof mesh>[1];

let loading: Promise<Outline[]> | undefined;

async function load(): Promise<Outline[]> {
  const topology = (await (await fetch(countriesUrl)).json()) as Topology;
  const countries = topology.objects.countries as Countries;
  // An edge that only one country has is a coast.
  const edges = (shared: boolean): Outline['stretches'] =>
    mesh(topology, countries, (a, b) => (a !== b) === shared).coordinates.flatMap(stretchesOf);
  return [
    { colour: PALETTE.coast, opacity: 0.5, stretches: edges(false) },
    { colour: PALETTE.border, opacity: 0.32, stretches: edges(true) },
  ];
}

/** Natural Earth's coasts and borders at 1:50 million. None if the file cannot be had; the next globe then asks again. */
export async function loadOutlines(): Promise<readonly Outline[]> {
  try {
    return await (loading ??= load());
  } catch {
    loading = undefined;
    return [];
  }
}
