import envPaths from 'env-paths';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { makeFolder } from '../files/makeFolder.ts';
import { renamePatiently } from '../files/renamePatiently.ts';
import { documentShape } from '../storage/storedShapes.ts';

const MAX_RECENT = 10;

/** A field that is missing or damaged falls back alone. */
const settingsSchema = z.object({
  preferences: documentShape.catch({}),
  recentProjects: z.array(z.string()).catch([]),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive(), maximised: z.boolean() })
    .optional()
    .catch(undefined),
});
export type Settings = z.output<typeof settingsSchema>;

/** What is remembered between launches. The desktop and the server share it, so it is read afresh each time. */
export class UserSettings {
  /** It also holds the untitled projects. */
  readonly folder: string;
  readonly #path: string;

  constructor(folder = process.env.SLEWBENCH_DATA_DIR || envPaths('slewbench', { suffix: '' }).data) {
    this.folder = resolve(folder);
    this.#path = join(this.folder, 'settings.json');
  }

  read(): Settings {
    try {
      return settingsSchema.parse(JSON.parse(readFileSync(this.#path, 'utf8')));
    } catch {
      return settingsSchema.parse({});
    }
  }

  update(changes: Partial<Settings>): void {
    const draft = `${this.#path}.${process.pid}.tmp`;
    try {
      makeFolder(this.folder);
      writeFileSync(draft, JSON.stringify({ ...this.read(), ...changes }, null, 2));
      renamePatiently(draft, this.#path);
    } catch (error) {
      // These are conveniences: a project must still open and save when they cannot be kept.
      console.error(`The settings could not be saved: ${(error as Error).message}`);
    }
  }

  /** Newest first, and only those that are still there. */
  recentProjects(): string[] {
    return this.read().recentProjects.filter((path) => existsSync(path));
  }

  addRecentProject(path: string): void {
    this.update({ recentProjects: [...new Set([path, ...this.read().recentProjects])].slice(0, MAX_RECENT) });
  }
}
