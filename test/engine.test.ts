// The engine as a whole process meets it: settings, memory, threads and lifetime.
import { spawnSync } from 'node:child_process';
import { dgemm } from '@mathkern/blas';
import { backend, MemoryLimitError, setBackend, setThreads } from '@mathkern/core';
import { D, instructionSets, Matrix, staged, withKernelScratch } from '@mathkern/core/internal';
import { describe, expect, test } from 'vitest';

const BACKENDS = ['native', 'wasm'].filter((name) => instructionSets(name).length > 0);

/** Defines `product(n)`, which multiplies matrices of ones and gives the sum of the result, n³. */
const PRELUDE = `
  const { dgemm } = require('@mathkern/blas');
  const core = require('@mathkern/core');
  const product = (n) => {
    const [a, c] = [new Float64Array(n * n).fill(1), new Float64Array(n * n)];
    dgemm('N', 'N', n, n, n, 1, a, n, a, n, 0, c, n);
    return c.reduce((sum, x) => sum + x);
  };`;

function node(script, env = {}, flags = []) {
  const settings = {
    MATHKERN_BACKEND: '',
    MATHKERN_INSTRUCTION_SET: '',
    MATHKERN_THREADS: '2',
    ...env,
  };
  const options = { encoding: 'utf8', timeout: 100_000, env: { ...process.env, ...settings } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', script], options);
  return { status, output: stdout.trim(), stderr };
}
const succeeds = (output) => ({ status: 0, output: `${output}`, stderr: '' });

describe.each(BACKENDS)('on %s', (name) => {
  const env = { MATHKERN_BACKEND: name };

  test('a script that used threads ends by itself, after its pending work', () => {
    const script = `${PRELUDE} product(300); setTimeout(() => console.log(product(300), core.backend().name), 200);`;
    expect(node(script, env)).toEqual(succeeds(`${300 ** 3} ${name}`));
  });

  test("threaded calls work in several of a user's workers at once", () => {
    const inner = `${PRELUDE} for (let i = 0; i < 20; i++) if (product(200) !== 8e6) throw new Error('wrong');`;
    const script = `const { Worker } = require('node:worker_threads');
      for (let i = 0; i < 3; i++) new Worker(${JSON.stringify(inner)}, { eval: true }).on('exit', console.log);`;
    expect(node(script, env)).toEqual(succeeds('0\n0\n0'));
  });

  test('the ES and CommonJS copies share settings and errors', () => {
    const script = `${PRELUDE} import('@mathkern/core').then((esm) => {
      esm.setBackend('${name}'); esm.setThreads(3);
      try { dgemm(); } catch (error) { console.log(error instanceof esm.ArgumentError, core.backend().threads, core.backend().name, product(100)); }
    });`;
    expect(node(script)).toEqual(succeeds(`true 3 ${name} 1000000`));
  });

  test('repeated calls do not leak', () => {
    const script = `${PRELUDE} const rss = (calls) => { for (let i = 0; i < calls; i++) product(120); gc(); return process.memoryUsage.rss(); };
      const before = rss(1000); console.log(rss(2000) - before < 60e6);`;
    expect(node(script, env, ['--expose-gc'])).toEqual(succeeds(true));
  });
});

test('importing compiles nothing', () => {
  expect(
    node(
      `globalThis.WebAssembly = undefined; process.dlopen = () => console.log('addon'); require('@mathkern/lapack'); console.log('ok')`,
    ),
  ).toEqual(succeeds('ok'));
});

test('without shared memory, wasm runs on one thread', () => {
  const script = `delete globalThis.SharedArrayBuffer; ${PRELUDE} console.log(product(200), core.backend().threads)`;
  expect(node(script, { MATHKERN_BACKEND: 'wasm' })).toEqual(succeeds('8000000 1'));
});

test('an addon that does not load is passed over, unless it was asked for', () => {
  const script = `process.dlopen = () => { throw new Error('broken'); }; ${PRELUDE} console.log(product(50), core.backend().name)`;
  expect(node(script)).toEqual(succeeds('125000 wasm'));
  expect(node(script, { MATHKERN_BACKEND: 'native' }).stderr).toMatch(
    /native back end is not available/,
  );
});

test('the environment forces an instruction set, and its mistakes are errors', () => {
  const script = `${PRELUDE} console.log(core.backend().instructionSet)`;
  for (const set of [...instructionSets('native'), 'simd128']) {
    expect(node(script, { MATHKERN_INSTRUCTION_SET: set })).toEqual(succeeds(set));
  }
  expect(node(script, { MATHKERN_BACKEND: 'gpu' }).stderr).toMatch(/MATHKERN_BACKEND must be/);
  expect(node(script, { MATHKERN_THREADS: 'many' }).stderr).toMatch(/MATHKERN_THREADS must be/);
});

test('a refused setting changes nothing', () => {
  const before = backend();
  expect(() => setBackend('gpu')).toThrow(/'auto', 'native' or 'wasm'/);
  expect(() => setBackend('wasm', { instructionSet: 'avx2' })).toThrow(/cannot run "avx2"/);
  for (const threads of [0, 1.5, 65, '2'])
    expect(() => setThreads(threads)).toThrow(/from 1 to 64/);
  expect(backend()).toEqual(before);
});

describe('the wasm heap', () => {
  const square = (a, n) => {
    const c = new Float64Array(n * n);
    dgemm('N', 'N', n, n, n, 1, a, n, a, n, 0, c, n);
    return c;
  };

  test('views outlive a call that needs a larger heap', () => {
    setBackend('wasm');
    const mine = new Float64Array(400).fill(1);
    staged([], [Matrix.columnMajor(D, mine, 20, 20)], (inside) => {
      expect(withKernelScratch(2 ** 30, false, () => square(mine, 20)[399])).toBe(20);
      inside.set(19, 19, inside.real(0, 0) + 1);
    });
    expect([mine[0], mine[399]]).toEqual([1, 2]);
  });

  test('a problem past 4 GiB is refused, and the next one works', () => {
    setBackend('wasm');
    const huge = new Matrix(D, new Float64Array(1), 0, 25_000, 25_000, 0, 0);
    expect(() => staged([huge], [], () => {})).toThrow(MemoryLimitError);
    expect(() => staged([huge], [], () => {})).toThrow(/4 GiB.*native/);
    expect(square(new Float64Array(400).fill(1), 20)[0]).toBe(20);
  });
});
