// npm run kernel [-- --names]: compiles src-kernel into the modules that the planner imports.
import { writeFileSync } from 'node:fs';
import { compileKernel, KERNELS } from './compileKernels.ts';

for (const { source, module } of KERNELS) {
  writeFileSync(
    new URL(`../${module}`, import.meta.url),
    await compileKernel(source, process.argv.includes('--names')),
  );
}
