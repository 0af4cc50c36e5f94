import * as dss from '@mathkern/sparse';
import { Random } from '@mathkern/testing';
import { expect, test, vi } from 'vitest';
import {
  backwardError,
  type Entry,
  largest,
  manualStorage,
  randomEntries,
  randomValues,
} from './support.js';

const QUIET = dss.MKL_DSS_MSG_LVL_FATAL + dss.MKL_DSS_TERM_LVL_FATAL;
const ia = Int32Array.of(1, 6, 7, 8, 9, 10);
const ja = Int32Array.of(1, 2, 3, 4, 5, 2, 3, 4, 5);
const values = Float64Array.of(9, 1.5, 6, 0.75, 3, 0.5, 12, 0.625, 16);

function ordered(storage: { ia: Int32Array; ja: Int32Array }, structure = dss.MKL_DSS_DEFAULTS) {
  const [handle, n] = [dss.dss_create(QUIET), storage.ia.length - 1];
  expect(
    dss.dss_define_structure(handle, structure, storage.ia, n, n, storage.ja, storage.ja.length),
  ).toBe(0);
  expect(dss.dss_reorder(handle, dss.MKL_DSS_AUTO_ORDER)).toBe(0);
  return handle;
}

function statistics(handle, names: string | Int32Array) {
  const results = new Float64Array(8).fill(Number.NaN);
  return (
    dss.dss_statistics(handle, 0, names, results) || [...results].filter((x) => !Number.isNaN(x))
  );
}

test("the manual's example", () => {
  const [handle, x, text] = [ordered({ ia, ja }), new Float64Array(5), new Int32Array(3)];
  expect(dss.dss_factor_real(handle, dss.MKL_DSS_POSITIVE_DEFINITE, values)).toBe(0);
  expect(dss.dss_solve_real(handle, 0, Float64Array.of(1, 2, 3, 4, 5), 1, x)).toBe(0);
  expect(largest([-979 / 3, 983, 1961 / 12, 398, 61.5].map((item, i) => item - x[i]))).toBeLessThan(
    1e-10,
  );
  dss.mkl_cvt_to_null_terminated_str(text, 3, 'determinant');
  expect(statistics(handle, text)).toEqual([0, expect.closeTo(2.25, 12)]);
  // Four columns of two entries and one of one.
  expect(statistics(handle, 'FLOPS, ReorderTime,factortime, SolveTime')).toEqual([
    17,
    ...Array(3).fill(expect.toSatisfy((seconds) => seconds >= 0)),
  ]);
  expect(statistics(handle, 'Inertia')).toBe(dss.MKL_DSS_STATISTICS_INVALID_MATRIX);
  expect([dss.dss_delete(handle, 0), dss.dss_reorder(handle, 0)]).toEqual([
    0,
    dss.MKL_DSS_STATE_ERR,
  ]);
});

test.each([
  ['hermitian', 1, dss.MKL_DSS_SYMMETRIC, dss.MKL_DSS_INDEFINITE],
  ['hermitian', 1, dss.MKL_DSS_SYMMETRIC_STRUCTURE, dss.MKL_DSS_INDEFINITE],
  ['general', 1, dss.MKL_DSS_NON_SYMMETRIC, dss.MKL_DSS_DEFAULTS],
  ['definite', 2, dss.MKL_DSS_SYMMETRIC, dss.MKL_DSS_HERMITIAN_POSITIVE_DEFINITE],
  ['hermitian', 2, dss.MKL_DSS_SYMMETRIC, dss.MKL_DSS_HERMITIAN_INDEFINITE],
  ['symmetric', 2, dss.MKL_DSS_SYMMETRIC, dss.MKL_DSS_INDEFINITE],
  ['general', 2, dss.MKL_DSS_NON_SYMMETRIC, dss.MKL_DSS_INDEFINITE],
] as const)('a %s matrix with %i parts is factored twice', (kind, parts, structure, type) => {
  const random = new Random(parts);
  const entries = randomEntries(random, kind, 50, 2, parts);
  const storage = manualStorage(50, entries, parts, structure === dss.MKL_DSS_SYMMETRIC);
  const [handle, b, x] = [
    ordered(storage, structure),
    randomValues(random, 100 * parts),
    new Float64Array(100 * parts),
  ];
  const [factor, solve] =
    parts === 1
      ? [dss.dss_factor_real, dss.dss_solve_real]
      : [dss.dss_factor_complex, dss.dss_solve_complex];
  expect([
    factor(
      handle,
      type,
      storage.a.map((value) => 3 * value),
    ),
    factor(handle, type, storage.a),
    solve(handle, 0, b, 2, x),
  ]).toEqual([0, 0, 0]);
  expect(backwardError(50, entries, parts, x, b)).toBeLessThan(1e-14);
});

test('determinants beyond the range of a double, and the inertia of a singular matrix', () => {
  const diagonal = manualStorage(
    3,
    [0, 1, 2].map((i): Entry => [i, i, 0, 2e200]),
    2,
    true,
  );
  const handle = ordered(diagonal);
  dss.dss_factor_complex(handle, dss.MKL_DSS_INDEFINITE, diagonal.a);
  expect(statistics(handle, 'Determinant')).toEqual([
    600,
    expect.closeTo(0, 12),
    expect.closeTo(-8, 10),
  ]);
  expect(dss.dss_factor_real(handle, dss.MKL_DSS_INDEFINITE, Float64Array.of(2, 0, -1))).toBe(
    dss.MKL_DSS_ZERO_PIVOT,
  );
  expect(statistics(handle, 'Inertia,Determinant')).toEqual([1, 1, 1, 0, 0]);
  expect(dss.dss_solve_real(handle, 0, values, 1, new Float64Array(3))).toBe(
    dss.MKL_DSS_ZERO_PIVOT,
  );
});

test('each misuse has its status', () => {
  const [fresh, ready, x] = [dss.dss_create(QUIET), ordered({ ia, ja }), new Float64Array(10)];
  const outcomes = {
    STATE_ERR: [
      dss.dss_reorder(fresh, 0),
      dss.dss_factor_real(fresh, 0, values),
      dss.dss_solve_real(ready, 0, x, 1, x),
    ],
    NOT_SQUARE: [dss.dss_define_structure(fresh, 0, ia, 5, 6, ja, 9)],
    TOO_FEW_VALUES: [dss.dss_define_structure(fresh, 0, ia, 5, 5, ja, 8)],
    TOO_MANY_VALUES: [dss.dss_define_structure(fresh, 0, ia, 5, 5, ja, 10)],
    COL_ERR: [1, 6].map((column) =>
      dss.dss_define_structure(fresh, 0, ia, 5, 5, ja.with(6, column), 9),
    ),
    INVALID_OPTION: [
      dss.dss_reorder(ready, dss.MKL_DSS_INDEFINITE),
      dss.dss_reorder(ready, dss.MKL_DSS_MY_ORDER, ia),
    ],
    OPTION_CONFLICT: [
      dss.MKL_DSS_HERMITIAN_INDEFINITE,
      dss.MKL_DSS_INDEFINITE + dss.MKL_DSS_POSITIVE_DEFINITE,
    ].map((opt) => dss.dss_factor_real(ready, opt, values)),
    ZERO_PIVOT: [dss.dss_factor_real(ready, 0, values.with(0, 1))],
    STATISTICS_INVALID_STATE: [statistics(ready, 'Flops'), statistics(fresh, 'ReorderTime')],
    STATISTICS_INVALID_STRING: [statistics(ready, 'ReorderTime,Rank')],
    SUCCESS: [
      dss.dss_reorder(ready, dss.MKL_DSS_MY_ORDER, Int32Array.of(1, 2, 3, 4, 5)),
      dss.dss_factor_real(ready, 0, values),
    ],
  };
  for (const [name, statuses] of Object.entries(outcomes))
    expect([name, ...new Set(statuses)]).toEqual([name, dss[`MKL_DSS_${name}`]]);
  expect(statistics(ready, 'Flops')).toEqual([55]);
  expect(dss.dss_solve_complex(ready, 0, x, 1, x)).toBe(dss.MKL_DSS_STATE_ERR);
});

test('by default a failure is thrown, and the levels persist', () => {
  const handle = dss.dss_create();
  const define = (opt: number) => dss.dss_define_structure(handle, opt, ia, 5, 5, ja.with(6, 1), 9);
  expect(() => define(0)).toThrow(
    expect.objectContaining({
      status: dss.MKL_DSS_COL_ERR,
      message: expect.stringMatching(/row 3 has column 1/),
    }),
  );
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect([define(dss.MKL_DSS_TERM_LVL_FATAL), define(0), warn.mock.calls.length]).toEqual([
    dss.MKL_DSS_COL_ERR,
    dss.MKL_DSS_COL_ERR,
    2,
  ]);
  warn.mockRestore();
});
