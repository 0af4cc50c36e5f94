import { D, S } from '@mathkern/core/internal';
import { onEveryTarget } from '@mathkern/testing';
import { ulpError } from '@mathkern/testing/ulp';
import * as vml from '@mathkern/vml';
import { expect, test } from 'vitest';
import { hardCases, NAMES, restoreStateAfterEach, routineOf } from './support.js';

restoreStateAfterEach();

test('every function has hard cases', () => {
  const short = Object.keys(vml).filter((name) => /^[a-u][a-z0-9]+$/.test(name));
  expect([...NAMES, 'sincos'].sort()).toEqual(short.sort());
});

test('the measure of error sees what it should', () => {
  expect(ulpError(D, 1.5 + 2 ** -52, 1.5, 0.25)).toBe(0.75);
  expect(ulpError(S, 1 - 2 ** -24, 1, -0.125)).toBe(0.75);
  expect(ulpError(D, 3 * Number.MIN_VALUE, 0, 0)).toBe(3);
  for (const [actual, nearest] of [
    [0, -0],
    [Number.NaN, 1],
    [Number.MAX_VALUE, Infinity],
  ]) {
    expect(ulpError(D, actual, nearest, 0)).toBe(Infinity);
  }
});

const GRADES = [D, S].flatMap((precision) => [
  { precision, mode: vml.VML_HA, bound: 1 },
  { precision, mode: vml.VML_LA, bound: 4 },
]);

onEveryTarget(() => {
  test.each(NAMES)('%s keeps its bounds, wherever an element lies', (name) => {
    for (const { precision, mode, bound } of GRADES) {
      vml.vmlSetMode(mode);
      const routine = routineOf(name, precision);
      const { args, nearest, excess } = hardCases(name, precision);
      const y = new precision.ArrayType(nearest.length);
      routine(y.length, ...args, y);
      const failures = nearest
        .map((value, i) => ({
          args: args.map((x) => x[i]),
          error: ulpError(precision, y[i], value, excess[i]),
        }))
        .filter(({ error }) => !(error < bound));
      expect(failures, `${precision.letter}, ${bound} ulp`).toEqual([]);

      const alone = y.map(() => 0);
      for (let i = 0; i < y.length; i++) routine(1, ...[...args, alone].map((x) => x.subarray(i)));
      expect([...alone]).toEqual([...y]);
    }
  });

  test('SinCos is Sin and Cos, and Powx is Pow', () => {
    for (const { precision, mode } of GRADES) {
      vml.vmlSetMode(mode);
      const [x] = hardCases('sin', precision).args;
      const [y, z] = [x.slice(), x.slice()];
      routineOf('sincos', precision)(x.length, x, y, z);
      expect([y, z]).toEqual([vml.sin(x), vml.cos(x)]);
      for (const b of [0, -3, 0.1, Infinity]) {
        routineOf('powx', precision)(x.length, x, b, y);
        expect([...y]).toEqual([
          ...vml.pow(
            x,
            x.map(() => b),
          ),
        ]);
      }
    }
  });

  test('results that a float holds exactly are exact at high accuracy', () => {
    for (const { ArrayType } of [D, S]) {
      const integers = ArrayType.from({ length: 10 }, (_, i) => i + 1);
      const tens = integers.map((k) => Number(`1e${k}`));
      expect(vml.log10(tens)).toEqual(integers);
      expect(
        vml.pow(
          tens.map(() => 10),
          integers,
        ),
      ).toEqual(tens);
      expect(vml.cbrt(integers.map((k) => k * k * k))).toEqual(integers);
      expect(
        vml.pow(
          integers.map((k) => k * k),
          0.5,
        ),
      ).toEqual(integers);
    }
  });

  test('the values that C99 fixes are exact at either accuracy', () => {
    for (const { precision, mode } of GRADES) {
      vml.vmlSetMode(mode);
      const at = (name, ...args) => vml[name](...args.map((x) => precision.ArrayType.of(x)))[0];
      const { NaN: nan } = Number;
      const cases = [
        ['exp', 0, 1],
        ['exp', -Infinity, 0],
        ['expm1', -Infinity, -1],
        ['cos', 0, 1],
        ['cosh', 0, 1],
        ['tanh', -Infinity, -1],
        ['erf', Infinity, 1],
        ['erfc', -Infinity, 2],
        ['erfc', Infinity, 0],
        ['ln', 1, 0],
        ['log10', 1, 0],
        ['acos', 1, 0],
        ['acosh', 1, 0],
        ['cdfnorminv', 0.5, 0],
        ['pow', 1, nan, 1],
        ['pow', nan, 0, 1],
        ['pow', -1, Infinity, 1],
        ['pow', -0, 3, -0],
        ['pow', 0.5, Infinity, 0],
        ['atan2', -0, 1, -0],
        ['atan2', 1, Infinity, 0],
        ...[
          'sin',
          'tan',
          'asin',
          'atan',
          'sinh',
          'tanh',
          'asinh',
          'atanh',
          'expm1',
          'log1p',
          'erf',
          'erfinv',
          'cbrt',
          'sqrt',
        ].map((name) => [name, -0, -0]),
      ];
      expect(cases.map((row) => [...row.slice(0, -1), at(...row.slice(0, -1))])).toEqual(cases);
    }
  });
});
