import { ArgumentError } from '@mathkern/core';
import { D, S } from '@mathkern/core/internal';
import { onEveryBackend, onEveryTarget } from '@mathkern/testing';
import * as vml from '@mathkern/vml';
import { expect, test, vi } from 'vitest';
import { restoreStateAfterEach } from './support.js';

const {
  VML_STATUS_OK: OK,
  VML_STATUS_ERRDOM: ERRDOM,
  VML_STATUS_SING: SING,
  VML_STATUS_OVERFLOW: OVERFLOW,
  VML_STATUS_UNDERFLOW: UNDERFLOW,
} = vml;

restoreStateAfterEach();

const statusCases = ({ huge, tiny }) => [
  [
    OK,
    [
      ['exp', Infinity],
      ['exp', -Infinity],
      ['ln', Number.NaN],
      ['ln', 1],
      ['sin', tiny / 4],
      ['div', 0, 1],
      ['inv', Infinity],
      ['pow', 0, 0.5],
      ['pow', 2, Number.NaN],
      ['atan2', 0, 0],
      ['sinh', Math.log(huge) + 0.69],
      ['cosh', -Math.log(huge) - 0.69],
    ],
  ],
  [
    ERRDOM,
    [
      ['sqrt', -1],
      ['invsqrt', -1],
      ['ln', -1],
      ['log10', -Infinity],
      ['log1p', -2],
      ['sin', Infinity],
      ['cos', Infinity],
      ['sincos', Infinity],
      ['tan', Infinity],
      ['asin', 2],
      ['acos', -2],
      ['acosh', 0],
      ['atanh', 2],
      ['erfinv', 2],
      ['cdfnorminv', -1],
      ['div', 0, 0],
      ['pow', -1, 0.5],
    ],
  ],
  [
    SING,
    [
      ['inv', 0],
      ['div', 1, 0],
      ['invsqrt', 0],
      ['invcbrt', 0],
      ['ln', 0],
      ['log10', 0],
      ['log1p', -1],
      ['atanh', -1],
      ['erfinv', 1],
      ['cdfnorminv', 0],
      ['pow', 0, -1],
    ],
  ],
  [
    OVERFLOW,
    [
      ['exp', 1000],
      ['expm1', 1000],
      ['sinh', -1000],
      ['cosh', 1000],
      ['inv', tiny / 8],
      ['div', huge, 0.5],
      ['pow', 10, 400],
    ],
  ],
  [
    UNDERFLOW,
    [
      ['exp', -1000],
      ['erfc', 30],
      ['inv', huge],
      ['div', tiny, 3],
      ['pow', 10, -400],
      ['atan2', tiny, huge],
    ],
  ],
];

onEveryTarget(() => {
  test('each call sets the status', () => {
    for (const precision of [D, S]) {
      for (const mode of [vml.VML_HA, vml.VML_LA]) {
        vml.vmlSetMode(mode);
        for (const [status, calls] of statusCases(precision)) {
          const wrong = calls.filter(([name, ...args]) => {
            vml.vmlSetErrStatus(vml.VML_STATUS_BADMEM);
            vml[name](...args.map((x) => precision.ArrayType.of(x)));
            return vml.vmlGetErrStatus() !== status;
          });
          expect(wrong, `status ${status}`).toEqual([]);
        }
      }
    }
  });
});

onEveryBackend(() => {
  test('a callback hears of each error in order, even in place, and may replace the result', () => {
    const a = new Float64Array(5000).fill(2);
    const b = Object.assign(a.slice(), { 3: 2000, 1234: -1, 4999: 0.5 });
    Object.assign(a, { 1234: 0, 4999: -4 });
    const seen = [];
    vml.vmlSetErrorCallBack((context) => {
      seen.push({ ...context });
      context.dbR1 = vml.sqrt(Float64Array.of(context.iCode ** 2))[0];
    });
    vml.vdPow(5000, a, b, a);
    const common = { dbR2: 0, cFuncName: 'vdPow', iFuncNameLen: 5 };
    expect(seen).toEqual([
      { iCode: OVERFLOW, iIndex: 3, dbA1: 2, dbA2: 2000, dbR1: Infinity, ...common },
      { iCode: SING, iIndex: 1234, dbA1: 0, dbA2: -1, dbR1: Infinity, ...common },
      { iCode: ERRDOM, iIndex: 4999, dbA1: -4, dbA2: 0.5, dbR1: Number.NaN, ...common },
    ]);
    expect(a).toEqual(
      Object.assign(new Float64Array(5000).fill(4), { 3: OVERFLOW, 1234: SING, 4999: ERRDOM }),
    );
    expect(vml.vmlGetErrStatus()).toBe(ERRDOM);
  });

  test('a callback may replace both results of SinCos', () => {
    vml.vmlSetErrorCallBack((context) => void Object.assign(context, { dbR1: 5, dbR2: 6 }));
    expect(vml.sincos(Float32Array.of(0, Infinity))).toEqual({
      sin: Float32Array.of(0, 5),
      cos: Float32Array.of(1, 6),
    });
  });
});

test('the error mode chooses the handlers', () => {
  const print = vi.spyOn(console, 'error').mockImplementation(() => {});
  const handled = (mode, answer) => {
    const callback = vi.fn(() => answer);
    print.mockClear();
    vml.vmlSetErrorCallBack(callback);
    vml.vmlSetMode(mode);
    vml.ln(Float64Array.of(1, 0));
    return [callback.mock.calls.length, print.mock.calls.flat(), vml.vmlGetErrStatus()];
  };
  const both = vml.VML_ERRMODE_CALLBACK | vml.VML_ERRMODE_STDERR;
  expect(handled(vml.VML_ERRMODE_DEFAULT, 0)).toEqual([1, [], SING]);
  expect(handled(vml.VML_ERRMODE_IGNORE, 0)).toEqual([0, [], SING]);
  expect(handled(vml.VML_ERRMODE_STDERR, 1)).toEqual([0, ['ln: element 1 is a pole'], SING]);
  expect(handled(both, 0)).toEqual([1, ['ln: element 1 is a pole'], SING]);
  expect(handled(both, 1)).toEqual([1, [], SING]);
  print.mockRestore();
});

test('n = 0 does nothing but report its size, and illegal arguments reach the callback', () => {
  const seen = [];
  vml.vmlSetErrorCallBack(({ iCode, iIndex }) => void seen.push([iCode, iIndex]));
  vml.vdExp(0, null, null);
  expect(vml.vmlGetErrStatus()).toBe(vml.VML_STATUS_BADSIZE);
  expect(() => vml.vdExp(1, new Float64Array(1), null)).toThrow(ArgumentError);
  expect(seen).toEqual([
    [vml.VML_STATUS_BADSIZE, 1],
    [vml.VML_STATUS_BADMEM, 3],
  ]);
});

test('setters return the old value, and a mode keeps the parts left out', () => {
  expect(vml.vmlSetMode(vml.VML_LA)).toBe(vml.VML_HA | vml.VML_ERRMODE_DEFAULT);
  vml.vmlSetMode(vml.VML_FLOAT_CONSISTENT | vml.VML_ERRMODE_IGNORE);
  expect(vml.vmlSetMode(vml.VML_RESTORE)).toBe(
    vml.VML_LA | vml.VML_FLOAT_CONSISTENT | vml.VML_ERRMODE_IGNORE,
  );
  for (const bad of [vml.VML_HA | vml.VML_LA, 4, -1, 1.5, '1', undefined, 1n])
    expect(() => vml.vmlSetMode(bad)).toThrow(ArgumentError);
  expect(vml.vmlGetMode()).toBe(vml.VML_LA | vml.VML_ERRMODE_IGNORE);

  vml.vmlSetErrStatus(SING);
  expect(() => vml.vmlSetErrStatus(9)).toThrow(ArgumentError);
  expect([vml.vmlSetErrStatus(ERRDOM), vml.vmlClearErrStatus(), vml.vmlGetErrStatus()]).toEqual([
    SING,
    ERRDOM,
    OK,
  ]);

  const callback = () => 0;
  expect(() => vml.vmlSetErrorCallBack(3)).toThrow(ArgumentError);
  expect([
    vml.vmlSetErrorCallBack(callback),
    vml.vmlGetErrorCallBack(),
    vml.vmlClearErrorCallBack(),
    vml.vmlGetErrorCallBack(),
  ]).toEqual([null, callback, callback, null]);
});

test('low accuracy runs another kernel', () => {
  const x = Float64Array.from({ length: 100 }, (_, i) => i / 50);
  const high = vml.tanh(x);
  vml.vmlSetMode(vml.VML_LA);
  expect(vml.tanh(x)).not.toEqual(high);
});
