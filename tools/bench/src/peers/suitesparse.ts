/** Debian's CHOLMOD and UMFPACK on OpenBLAS, through a shim that is compiled when a case needs it. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CscMatrix } from '@mathkern/sparse';
import koffi from 'koffi';
import { peerVersions } from '../report.js';
import { openblas } from './openblas.js';

export type SparsePeerName = 'CHOLMOD' | 'UMFPACK';

let shim: ReturnType<typeof koffi.load> | undefined;

function loadShim(): ReturnType<typeof koffi.load> {
  openblas();
  // CHOLMOD asks OpenMP for four threads, whatever the BLAS has.
  process.env.OMP_THREAD_LIMIT = '1';
  const folder = mkdtempSync(join(tmpdir(), 'mathkern-bench-'));
  try {
    const [source, output] = [
      fileURLToPath(new URL('suitesparse.c', import.meta.url)),
      join(folder, 'shim.so'),
    ];
    execFileSync(process.env.CC ?? 'cc', [
      '-O2',
      '-shared',
      '-fPIC',
      source,
      '-o',
      output,
      '-lcholmod',
      '-lumfpack',
    ]);
    const library = koffi.load(output);
    const version = new Int32Array(3);
    library.func('int SuiteSparse_version(void *)')(version);
    peerVersions.SuiteSparse = version.join('.');
    return library;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Solves A·x = b from the start, and gives the entries of the factors. */
export function solveWith(
  name: SparsePeerName,
  a: CscMatrix,
  b: Float64Array,
  x: Float64Array,
): number {
  shim ??= loadShim();
  const solve = shim.func(
    `double solve_${name.toLowerCase()}(int, void *, void *, void *, void *, void *)`,
  );
  const entries = solve(a.rows, a.colStarts, a.rowIndices, a.values, b, x);
  if (entries < 0) throw new Error(`${name} failed`);
  return entries;
}
