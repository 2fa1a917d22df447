import vue from '@vitejs/plugin-vue';
import { join } from 'node:path';
import type { UserConfig } from 'vite';
import { PACKAGE_ROOT } from '../src-main/installation.ts';
import { cesiumFiles } from './cesiumFiles.ts';

const ROOT = join(PACKAGE_ROOT, 'src-renderer');

/** satellite.js loads these only for its bulk WebAssembly propagator, which we do not use. */
export const UNUSED = [/^#wasm-/];

/** How the window is built, and served in development. */
export function rendererConfig(): UserConfig {
  return {
    root: ROOT,
    plugins: [vue(), cesiumFiles()],
    // Every file is scanned at the start, so that a lazily loaded package does not reload the page.
    optimizeDeps: { entries: ['**/*.{ts,vue}'] },
    worker: { format: 'es', rolldownOptions: { external: UNUSED } },
    build: {
      minify: true,
      // A font inlined as a data: address would break the content security policy.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 6000,
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(ROOT, 'index.html'),
        external: UNUSED,
      },
    },
  };
}
