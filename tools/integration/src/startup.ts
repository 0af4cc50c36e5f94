/** Times import plus a first small call in fresh processes: from a bundle, and from the packages. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { ROOT } from './workspace.js';

const TARGET_MS = 50;
const RUNS = 7;

/** Large enough to compile a kernel. Each gives the error of its result. */
const FIRST_CALLS = {
  dgemm: `import { dgemm } from '@mathkern/blas';
    const a = new Float64Array(1024).fill(1), c = new Float64Array(1024);
    dgemm('N', 'N', 32, 32, 32, 1, a, 32, a, 32, 0, c, 32);
    export default c[0] - 32;`,
  dgesv: `import { dgesv } from '@mathkern/lapack';
    const a = new Float64Array(1024).map((_, i) => (i % 33 ? 1 : 33)), b = new Float64Array(32).fill(64);
    dgesv(32, 1, a, 32, new Int32Array(32), b, 32);
    export default b[0] - 1;`,
  fft: `import { fft } from '@mathkern/dft';
    export default fft(new Float64Array(2048).fill(1))[0] - 1024;`,
};

function bestTime(path: string, backend: string): number {
  const program = `const start = performance.now();
    const { default: error } = await import('${pathToFileURL(path)}');
    if (!(Math.abs(error) < 1e-12)) throw new Error('wrong result');
    process.stdout.write(String(performance.now() - start));`;
  const env = { ...process.env, MATHKERN_BACKEND: backend };
  const once = () =>
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { env });
  return Math.min(...Array.from({ length: RUNS }, () => Number(once())));
}

const folder = join(ROOT, 'node_modules/.cache/startup');
mkdirSync(folder, { recursive: true });
console.log(
  `| first call | bundled, wasm (target ${TARGET_MS} ms) | packages, wasm | packages, auto |`,
);
console.log('| --- | --- | --- | --- |');
for (const [name, code] of Object.entries(FIRST_CALLS)) {
  const [source, bundle] = [join(folder, `${name}.mjs`), join(folder, `${name}.min.mjs`)];
  writeFileSync(source, code);
  buildSync({
    entryPoints: [source],
    outfile: bundle,
    bundle: true,
    minify: true,
    format: 'esm',
    tsconfigRaw: '{}',
  });
  const times = [bestTime(bundle, 'wasm'), bestTime(source, 'wasm'), bestTime(source, 'auto')];
  console.log(`| ${name} | ${times.map((ms) => `${ms.toFixed(0)} ms`).join(' | ')} |`);
}
