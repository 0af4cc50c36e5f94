import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeMatrixMarket } from '@mathkern/core/io';
import { Matrix, matmul, norm } from '@mathkern/linalg';
import { afterAll, expect, test } from 'vitest';
import { parseInput } from '../../src/cli/input.js';
import { laplacian } from '../../src/cli/matrices.js';

const CLI = resolve('dist/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'mathkern-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Each row sums to zero, but rounding leaves the last pivot nonzero. */
function floatingGrid(): string {
  const grid = laplacian(30);
  const { rowIndices, colIndices, values } = grid;
  const degrees = new Float64Array(grid.rows);
  for (const i of rowIndices) degrees[i]++;
  for (const [k, i] of rowIndices.entries())
    values[k] = 0.1 * (i === colIndices[k] ? degrees[i] - 1 : -1);
  return writeMatrixMarket(grid);
}

const COORDINATES = '%%MatrixMarket matrix coordinate real general';
const FILES = {
  'symmetric.csv': '2,1\n1,2\n',
  'rotation.csv': '0,-2\n2,0\n',
  'wide.csv': '3,2,2\n2,3,-2\n',
  'singular.csv': '1,2\n2,4\n',
  'complex.csv': '4+2j,5+1j\n',
  'sparse.mtx': `${COORDINATES}\n2 2 3\n1 1 2\n1 2 1\n2 2 1\n`,
  'vast.mtx': `${COORDINATES}\n2000000000 2000000000 1\n1 1 2\n`,
  'nan.mtx': `${COORDINATES}\n2 2 2\n1 1 2\n2 1 NaN\n`,
  'floating.mtx': floatingGrid(),
  'kept.csv': 'old',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

const run = (line: string) =>
  spawnSync(process.execPath, [CLI, ...line.split(' '), '--quiet'], {
    cwd: folder,
    encoding: 'utf8',
  });

function printed(line: string): string {
  const { status, stdout, stderr } = run(line);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const report = (line: string) => JSON.parse(printed(`${line} --json`));
const contents = (name: string): Buffer => readFileSync(join(folder, name));
const matrixIn = (name: string) => Matrix.from(parseInput(name, contents(name), {}).matrix);
const near = (value: number) => expect.closeTo(value, 13);

test.each(['--size 50', 'sparse.mtx'])('without a command, "%s" solves and reports', (line) => {
  const figures =
    /back end +wasm .*\nthreads +1\ntime +[\d.]+ ms.*\nspeed +[\d.e-]+ GFLOP\/s\nbackward error +(.*)\n$/;
  const [, error] = figures.exec(printed(`${line} --backend wasm --threads 1`)) ?? [];
  expect(Number(error)).toBeLessThan(1e-15);
});

test.each([
  ['symmetric.csv', 'dense-lu', [1, 1, 2, 0]],
  ['sparse.mtx', 'sparse-lu', [-0.5, 0.5, 5, 1]],
])('solve %s takes a complex row as B', (name, method, [a, b, c, d]) => {
  const solved = report(`solve ${name} complex.csv -o x.mtx.gz`);
  const solution = [[{ re: near(a), im: near(b) }], [{ re: near(c), im: near(d) }]];
  expect(solved).toMatchObject({ command: 'solve', method, solution });
  expect(solved.backwardError).toBeLessThan(1e-15);
  expect(matrixIn('x.mtx.gz').toArray()).toEqual(solution);
});

test('eig gives real values for a symmetric matrix, and vectors that fit', () => {
  expect(printed('eig symmetric.csv')).toMatch(/\(eigh\)\neigenvalues +1\n +3\n$/);
  const { values } = report('eig rotation.csv --vectors v.csv');
  expect(values).toEqual([-2, 2].map((im) => ({ re: near(0), im: near(im) })));
  const v = matrixIn('v.csv');
  expect(norm(v)).toBeCloseTo(Math.SQRT2, 14);
  expect(norm(matmul(matrixIn('rotation.csv'), v).sub(v.mul(values)))).toBeLessThan(1e-14);
});

test('svd writes factors whose product is the matrix', () => {
  printed('svd wide.csv -o report.json --left-vectors u.npy --right-vectors v.mtx');
  const { values } = JSON.parse(contents('report.json').toString());
  expect(values).toEqual([near(5), near(3)]);
  const rebuilt = matmul(matrixIn('u.npy').mul(values), matrixIn('v.mtx').transpose());
  expect(norm(rebuilt.sub(matrixIn('wide.csv')))).toBeLessThan(1e-14);
});

test('info and bench', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(report('info --threads 3')).toMatchObject({ version, backend: { threads: 3 } });
  const { results } = report('bench --size 20');
  expect(results.map(({ name }) => name).join()).toBe('dgemm,solve,eigh,svd,fft,sparse-solve');
  for (const { error } of results) expect(error).toBeLessThan(1e-13);
});

test.each([
  ['singular.csv -o kept.csv', 1, 'singular.csv: the matrix is singular'],
  ['floating.mtx', 1, 'floating.mtx: the matrix is singular'],
  ['vast.mtx', 1, 'vast.mtx: the matrix is singular'],
  ['svd vast.mtx', 1, 'past the limit'],
  ['nan.mtx', 1, 'row 2, column 1 is NaN'],
  ['eig wide.csv', 1, 'must be square, but is 2 x 3'],
  ['floating.mtx wide.csv', 1, 'wide.csv: B must have 900 rows'],
  ['absent.mtx', 1, 'absent.mtx: no such file'],
  ['eig symmetric.csv -o kept.csv --vectors absent/v.csv', 1, 'its folder does not exist'],
  ['svd kept.csv -o ./kept.csv', 1, 'also an input'],
  ['info -o kept.csv', 1, 'must end in .json'],
  ['eig', 2, 'missing required argument'],
  ['info --jsno', 2, 'Did you mean --json'],
])('"%s" fails with one line, and writes nothing', (line, status, cause) => {
  const before = readdirSync(folder);
  const result = run(line);
  expect(result).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(/^mathkern: .*\n$/),
  });
  expect(result.stderr).toContain(cause);
  expect([readdirSync(folder), contents('kept.csv').toString()]).toEqual([before, 'old']);
});

test.skipIf(process.platform === 'win32')('a write that is cut short leaves the old file', () => {
  const before = readdirSync(folder);
  const command = [process.execPath, CLI, '--size', '200', '-o', 'kept.csv'];
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 1, stderr: 'mathkern: kept.csv: file too large\n' });
  expect([readdirSync(folder), contents('kept.csv').toString()]).toEqual([before, 'old']);
});
