import { ArgumentError } from '@mathkern/core';
import { D, S, uninitializedVector, Vector, withKernelScratch } from '@mathkern/core/internal';
import { expectSameOnAnyThreads, onEveryBackend, onEveryTarget } from '@mathkern/testing';
import * as vml from '@mathkern/vml';
import { vectorLn, vectorPow, vectorSinCos } from '@mathkern/vml/internal';
import { expect, test } from 'vitest';

const ramp = (n, ArrayType = Float64Array) =>
  ArrayType.from({ length: n }, (_, i) => 0.5 + i / 1024);

onEveryTarget(() => {
  test('just n elements are written, for every length of the last vector', () => {
    for (const { ArrayType, letter } of [D, S]) {
      for (let n = 1; n <= 35; n++) {
        const [a, y] = [ramp(n, ArrayType), new ArrayType(n + 17).fill(7)];
        vml[`v${letter}Div`](n, a, a, y.subarray(1));
        expect([...y]).toEqual([7, ...Array(n).fill(1), ...Array(16).fill(7)]);
        expect(vml.vmlGetErrStatus()).toBe(vml.VML_STATUS_OK);
      }
    }
  });
});

onEveryBackend(() => {
  test('long vectors are right, and the same on any number of threads', () => {
    const x = ramp(70_001);
    const isClose = (y, f) =>
      y.every((value, i) => Math.abs(value - f(x[i])) <= 2 * D.ulp * Math.abs(value));
    const { sin, cos } = vml.sincos(x);
    expect([
      isClose(sin, Math.sin),
      isClose(cos, Math.cos),
      isClose(vml.pow(x, 2), (a) => a * a),
      isClose(vml.atan2(x, x), () => Math.PI / 4),
    ]).toEqual([true, true, true, true]);
    expectSameOnAnyThreads(() => vml.pow(x, x));
    for (const position of [0, 40_000, 70_000]) {
      vml.ln(x.with(position, -1));
      expect(vml.vmlGetErrStatus()).toBe(vml.VML_STATUS_ERRDOM);
    }
  });

  test('a result may be an argument, or overlap one', () => {
    const n = 2100;
    const [a, b] = [ramp(n), ramp(n).reverse()];
    const [power, { sin, cos }] = [vml.pow(a, b), vml.sincos(a)];
    for (const shift of [0, 3, -3]) {
      const inPlace = (content, call) => {
        const memory = new Float64Array(n + 6);
        memory.set(content, 3);
        call(memory.subarray(3), memory.subarray(3 + shift));
        return memory.slice(3 + shift, 3 + shift + n);
      };
      expect(inPlace(a, (x, y) => vml.vdPow(n, x, b, y))).toEqual(power);
      expect(inPlace(b, (x, y) => vml.vdPow(n, a, x, y))).toEqual(power);
      expect(inPlace(a, (x, y) => vml.vdSinCos(n, x, y, new Float64Array(n)))).toEqual(sin);
      expect(inPlace(a, (x, z) => vml.vdSinCos(n, x, new Float64Array(n), z))).toEqual(cos);
    }
  });

  test('views may have strides, or lie in scratch memory', () => {
    const x = ramp(40);
    const y = new Float64Array(80);
    const everyOther = (start) => new Vector(D, y, start, 40, 2);
    expect(vectorSinCos(Vector.of(D, x).reverse(), everyOther(0), everyOther(1))).toBe(0);
    const { sin, cos } = vml.sincos(x.toReversed());
    expect([...y]).toEqual([...sin].flatMap((value, i) => [value, cos[i]]));
    withKernelScratch(1024, false, () => {
      const v = uninitializedVector(D, 40);
      v.values().set(x);
      vectorPow(v, 3, v);
      expect(vectorLn(v, v)).toBe(0);
      expect(v.values()).toEqual(vml.ln(vml.pow(x, 3)));
    });
  });
});

test('the short functions fill `out`, or make an array like the argument', () => {
  const out = new Float32Array(2);
  expect(vml.sqrt(Float32Array.of(4, 9), out)).toBe(out);
  expect(out).toEqual(Float32Array.of(2, 3));
  expect(vml.div(out, 2)).toEqual(Float32Array.of(1, 1.5));
  expect(vml.exp(new Float64Array(0))).toEqual(new Float64Array(0));
  expect(vml.vmlGetErrStatus()).toBe(vml.VML_STATUS_OK);
});

test('an illegal argument is named, and nothing is written', () => {
  const [a, y] = [ramp(4), new Float64Array(4)];
  const calls = [
    ['n', () => vml.vdExp(-1, a, y)],
    ['n', () => vml.vdExp(1.5, a, y)],
    ['a', () => vml.vdExp(5, a, y)],
    ['a', () => vml.vsExp(4, a, y)],
    ['y', () => vml.vdExp(4, a, null)],
    ['b', () => vml.vdPow(4, a, 2, y)],
    ['b', () => vml.vdPowx(4, a, a, y)],
    ['z', () => vml.vdSinCos(2, a, y, y.subarray(1))],
    ['x', () => vml.exp([1, 2, 3, 4], y)],
    ['out', () => vml.exp(a.subarray(1), y)],
    ['out', () => vml.exp(a, new Float32Array(4))],
    ['b', () => vml.pow(a, undefined, y)],
    ['cos', () => vml.sincos(a, y, y)],
  ];
  for (const [argument, call] of calls) {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(`: ${argument} must`);
    expect(vml.vmlGetErrStatus()).toBe(
      argument === 'n' ? vml.VML_STATUS_BADSIZE : vml.VML_STATUS_BADMEM,
    );
  }
  expect(y).toEqual(new Float64Array(4));
});
