import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8'));

// npm drops this key whenever it writes the lock file. Without it, npm 10 runs node-gyp, which needs a compiler.
test('the lock file says "gypfile": false of better-sqlite3, as its own package.json does', () => {
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});

test('an install goes on where Node does not come as a package', () => {
  expect(packages['node_modules/node'].optional).toBe(true);
});
