import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import sirv from 'sirv';
import type { Plugin } from 'vite';
import { PACKAGE_ROOT } from '../src-main/installation.ts';

const SOURCE = join(PACKAGE_ROOT, 'node_modules/cesium/Build/Cesium');

/** What the globe loads as it runs; the rest of Cesium's 20 MB is for features that it does not use. */
const USED = [
  'Workers',
  'Assets/approximateTerrainHeights.json',
  'Assets/IAU2006_XYS',
  'Assets/Images',
  'Assets/Textures/NaturalEarthII',
];

/** Puts Cesium's workers and imagery at `cesium/`, beside the page. */
export function cesiumFiles(): Plugin {
  return {
    name: 'cesium-files',
    // The package also exports its widgets, which call eval as they load; the content security policy forbids that.
    config: () => ({ resolve: { alias: [{ find: /^cesium$/, replacement: '@cesium/engine' }] } }),
    configureServer(server) {
      server.middlewares.use('/cesium', sirv(SOURCE, { dev: true }));
    },
    async writeBundle({ dir = '' }) {
      for (const path of USED) await cp(join(SOURCE, path), join(dir, 'cesium', path), { recursive: true });
    },
  };
}
