// Builds the main process, the command line, the library and the window into out/, unless they are up to date.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { thirdPartyLicences } from './thirdPartyLicences.ts';

const INPUTS = [
  'src-*/**',
  'docs/**',
  'README.md',
  'scripts/*',
  'package*.json',
  '*.config.ts',
  'tsconfig*.json',
  'resources/icon*',
];
const STAMP = 'out/sources.sha256';

function hashSources(): string {
  const hash = createHash('sha256');
  for (const path of globSync(INPUTS).sort()) if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

const sources = hashSources();
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== sources) {
  // On standard error, so that the output of `npm pack` stays the name of its file.
  console.error('Building…');
  rmSync('out', { recursive: true, force: true });
  const { build } = await import('electron-vite');
  await build({ logLevel: 'warn' });
  writeFileSync('out/renderer/third-party-licences.txt', thirdPartyLicences());
  const declarations = ['node_modules/typescript/bin/tsc', '-p', 'src-core/tsconfig.library.json'];
  execFileSync(process.execPath, declarations, { stdio: 'inherit' });
  writeFileSync(STAMP, sources);
}
