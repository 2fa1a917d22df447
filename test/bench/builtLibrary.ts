import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export function build(): void {
  execFileSync(process.execPath, [join(import.meta.dirname, '../../scripts/build.ts')], { stdio: 'pipe' });
}

/** What users run. Node alone would declare each class's fields before setting them, which is slower. */
export async function builtLibrary(): Promise<typeof import('../../src-core/index.ts')> {
  build();
  return import(new URL('../../out/main/library.mjs', import.meta.url).href);
}
