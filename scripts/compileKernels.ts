import asc from 'assemblyscript/asc';
import { fileURLToPath } from 'node:url';

/** Each WebAssembly kernel's source, and the module that carries it into the core. */
export const KERNELS = [
  { source: 'src-kernel/solver/riccati.ts', module: 'src-core/planner/solver/riccatiKernel.generated.ts' },
  { source: 'src-kernel/slew/interval.ts', module: 'src-core/planner/problem/slewKernel.generated.ts' },
];

/** The kernels own no memory: they work in the host's arrays. Warning 112 is about helpers that pass vectors. */
const OPTIONS = '-O3 --runtime stub --enable simd --importMemory --noExportMemory --disableWarning 112'.split(' ');

/** The text of a kernel's module. With `keepsNames`, a profiler can name the kernel's functions. */
export async function compileKernel(source: string, keepsNames = false): Promise<string> {
  let binary = Buffer.alloc(0);
  const root = fileURLToPath(new URL('..', import.meta.url));
  const names = keepsNames ? ['--debug'] : [];
  const { error, stderr } = await asc.main([source, '--baseDir', root, '--outFile', 'kernel', ...OPTIONS, ...names], {
    writeFile: (_name, contents) => void (binary = Buffer.from(contents)),
  });
  if (error) throw new Error(stderr.toString());
  return [
    `// Compiled from ${source} by \`npm run kernel\`. Do not edit.`,
    'export const KERNEL_BASE64: string =',
    `  '${binary.toString('base64')}';`,
    '',
  ].join('\n');
}
