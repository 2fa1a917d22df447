import { defineConfig } from 'electron-vite';
import { globSync } from 'node:fs';
import { basename } from 'node:path';
import { rendererConfig, UNUSED } from './scripts/rendererConfig.ts';

const workers = globSync('src-main/*/*[a-z]Worker.ts').filter((path) => /^[a-z]/.test(basename(path)));

/** Every thread loads these as it starts. Built in, they are a few files and not hundreds. */
const BUILT_IN = ['zod', 'astronomy-engine', 'ml-matrix', 'satellite.js', '@msgpack/msgpack', 'crc-32'];

export default defineConfig({
  main: {
    build: {
      // The command line shares this build, and runs on the oldest Node that we support.
      target: 'node22.12',
      externalizeDeps: { exclude: BUILT_IN },
      rolldownOptions: {
        external: UNUSED,
        input: {
          desktop: 'src-main/desktop/main.ts',
          cli: 'src-main/cli/main.ts',
          library: 'src-core/index.ts',
          ...Object.fromEntries(workers.map((path) => [basename(path, '.ts'), path])),
        },
        preserveEntrySignatures: 'strict',
        // Unpacked from Electron's archive, these files have no package.json above them to say that they are modules.
        output: { format: 'es', entryFileNames: '[name].mjs', chunkFileNames: 'chunks/[name]-[hash].mjs' },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload script is one CommonJS file.
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: rendererConfig(),
});
