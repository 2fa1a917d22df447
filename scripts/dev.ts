// npm run dev -- [PROJECT] [--port N] [--no-reload]: the window from its source, in a browser, reloading as it changes.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { createServer } from 'vite';
import { serve } from '../src-main/browser/serve.ts';
import { PACKAGE_ROOT } from '../src-main/installation.ts';
import { rendererConfig } from './rendererConfig.ts';

const { values, positionals } = parseArgs({
  options: { port: { type: 'string', default: '5173' }, reload: { type: 'boolean', default: true } },
  allowPositionals: true,
  allowNegative: true,
});

const running = await serve({
  project: positionals[0],
  port: Number(values.port),
  async files(server) {
    const vite = await createServer({
      ...rendererConfig(),
      configFile: false,
      // Two servers that shared a cache would rebuild it under each other.
      cacheDir: join(PACKAGE_ROOT, 'node_modules/.vite', `port-${values.port}`),
      server: { middlewareMode: true, ws: { server }, hmr: values.reload },
    });
    return vite.middlewares;
  },
});
console.log(`Slewbench is at ${running.url}`);

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => running.close().then(() => process.exit()));
