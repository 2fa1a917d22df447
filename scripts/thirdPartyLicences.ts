import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface LockedPackage {
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
  readonly optionalDependencies?: Record<string, string>;
}

const { packages }: { packages: Record<string, LockedPackage> } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

/** The window's packages are development dependencies, as they are built into it. Its imports name them. */
function windowPackages(): string[] {
  const imports = /(?:from|import|import\() ?['"]((?:@[\w-]+\/)?\w[\w.-]*)/g;
  return globSync('src-renderer/**/*.{ts,vue,css}').flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(imports)].map(([, name]) => name),
  );
}

/** The folder in which the package at `from` finds `name`, as Node looks for it. */
function folderOf(name: string, from: string): string | undefined {
  const folder = `${from && `${from}/`}node_modules/${name}`;
  if (folder in packages) return folder;
  return from ? folderOf(name, from.slice(0, Math.max(from.lastIndexOf('/node_modules/'), 0))) : undefined;
}

function shippedFolders(): string[] {
  const roots = [...Object.keys(packages[''].dependencies ?? {}), ...windowPackages()];
  const folders = new Set(roots.flatMap((name) => folderOf(name, '') ?? []));
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = packages[folder];
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = folderOf(name, folder);
      if (found) folders.add(found);
    }
  }
  return [...folders].filter((folder) => existsSync(folder)).sort();
}

function noticeOf(folder: string): string {
  const { version, license = 'see below' } = packages[folder];
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8').trim());
  const body = texts.join('\n\n') || `The package states its licence as ${license}, and carries no text of it.`;
  return `${'='.repeat(80)}\n${folder.split('node_modules/').at(-1)} ${version} (${license})\n\n${body}\n`;
}

/** The licence of every package that is built into the window or shipped beside the application. */
export function thirdPartyLicences(): string {
  return [
    'Slewbench includes the packages below, each under its own licence.\n',
    ...shippedFolders().map(noticeOf),
  ].join('\n');
}
