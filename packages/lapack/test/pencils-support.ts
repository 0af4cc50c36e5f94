/** Test pencils, calls with the real or the complex signature, and what must hold of the results. */
import { abs, complex, div, mul, rounded, sub } from '@mathkern/core/internal';
import { Dense, expectClose, Stored } from '@mathkern/testing';
import { expect } from 'vitest';
import { routine } from './orthogonal-support.js';

export { routine };
export const reals = (p, n) => new p.ArrayType(n).fill(Number.NaN);
export const store = (p, ...matrices) => matrices.map((matrix) => new Stored(p, matrix));
export const argsOf = (...stored) => stored.flatMap((x) => (x ? [x.data, x.ld] : [null, 1]));
export const randomPair = (p, n, random) => [0, 1].map(() => Dense.random(p, n, n, random));
export const held = (p, a) => a.map((x) => complex(rounded(p, x.re), rounded(p, x.im)));
export const frobenius = (a) => Math.hypot(...a.re, ...a.im);

/** The arguments for α and β, and a way to read them. */
export function spectrum(p, n) {
  const args = (p.isComplex ? [0, 1] : [0, 1, 2]).map(() => reals(p, n * p.parts));
  const value = (i) =>
    p.isComplex
      ? {
          alpha: complex(args[0][2 * i], args[0][2 * i + 1]),
          beta: complex(args[1][2 * i], args[1][2 * i + 1]),
        }
      : { alpha: complex(args[0][i], args[1][i]), beta: complex(args[2][i], 0) };
  return { args, read: () => Array.from({ length: n }, (_, i) => value(i)) };
}

export const quotients = (values) => values.map(({ alpha, beta }) => div(alpha, beta));

/** A `selctg` from a function of complex α and real β. */
export const selector = (p, test) =>
  p.isComplex ? (alpha, beta) => test(alpha, beta.re) : (re, im, beta) => test({ re, im }, beta);

export function gges(p, a, b, test = null) {
  const n = a.rows;
  const [s, t, q, z] = store(p, a, b, new Dense(n, n), new Dense(n, n));
  const values = spectrum(p, n);
  const order = test ? ['S', selector(p, test)] : ['N', null];
  const result = routine(p, 'gges')(
    'V',
    'V',
    ...order,
    n,
    ...argsOf(s, t),
    ...values.args,
    ...argsOf(q, z),
  );
  return { ...result, s: s.read(), t: t.read(), q: q.read(), z: z.read(), values: values.read() };
}

export function ggev(p, a, b, jobvl = 'V', jobvr = 'V') {
  const n = a.rows;
  const [vl, vr] = [jobvl, jobvr].map((job) =>
    job === 'V' ? new Stored(p, new Dense(n, n)) : null,
  );
  const values = spectrum(p, n);
  const result = routine(p, 'ggev')(
    jobvl,
    jobvr,
    n,
    ...argsOf(...store(p, a, b)),
    ...values.args,
    ...argsOf(vl, vr),
  );
  return { ...result, values: values.read(), left: vl?.read(), right: vr?.read() };
}

/** Asserts that Q and Z are unitary and (A, B) = Q·(S, T)·Zᴴ. */
export function expectEquivalent(p, a, b, { s, t, q, z }) {
  const n = a.rows;
  const roundoffs = 20 * (n + 2);
  for (const u of [q, z]) expectClose(p, u.adjoint().times(u), Dense.identity(n), roundoffs);
  expectClose(p, q.times(s).times(z.adjoint()), a, roundoffs);
  expectClose(p, q.times(t).times(z.adjoint()), b, roundoffs);
}

export const expectBanded = (a, below) => expect(a.minus(a.band(below, Infinity)).maxAbs()).toBe(0);

/** Asserts that (S, T) is a standard Schur form with these eigenvalues. */
export function expectSchurForm(p, { s, t, values }) {
  expectBanded(s, p.isComplex ? 0 : 1);
  expectBanded(t, 0);
  for (let i = 0; i < s.rows; i++) {
    expect(t.get(i, i).re >= 0 && t.get(i, i).im === 0).toBe(true);
    if (i + 1 === s.rows || s.get(i + 1, i).re === 0) {
      expect(abs(sub(values[i].alpha, s.get(i, i))) + abs(sub(values[i].beta, t.get(i, i)))).toBe(
        0,
      );
      continue;
    }
    const { alpha, beta } = values[i];
    expect(abs(t.get(i, i + 1))).toBe(0);
    expect(alpha.im).toBeGreaterThan(0);
    expect(values[i + 1]).toEqual({ alpha: complex(alpha.re, -alpha.im), beta });
    const [first, second] = [s, t].map((x) => x.block(i, i, 2, 2));
    const [x, y] = [div(beta, second.maxAbs()), div(alpha, first.maxAbs())];
    const c = first.scaled(div(x, first.maxAbs())).minus(second.scaled(div(y, second.maxAbs())));
    const determinant = sub(mul(c.get(0, 0), c.get(1, 1)), mul(c.get(0, 1), c.get(1, 0)));
    expect(abs(determinant)).toBeLessThanOrEqual(20 * p.ulp * c.maxAbs() * (abs(x) + abs(y)));
    i++;
  }
}

/** The vectors as complex columns. */
export function complexVectors(p, vectors, values) {
  if (p.isComplex) return vectors;
  return vectors.map((x, i, j) => {
    const side = Math.sign(values[j].alpha.im);
    if (side === 0) return x;
    const first = side > 0 ? j : j - 1;
    return complex(vectors.get(i, first).re, side * vectors.get(i, first + 1).re);
  });
}

/** Asserts small residuals, and a largest |re| + |im| of 1. */
export function expectEigenvectors(p, a, b, values, side, vectors) {
  const x = complexVectors(p, vectors, values);
  const [aSize, bSize] = [a, b].map((matrix) => matrix.maxAbs() || 1);
  const [ax, bx] = [a.map((v) => div(v, aSize)), b.map((v) => div(v, bSize))].map((matrix) =>
    (side === 'left' ? matrix.adjoint() : matrix).times(x),
  );
  let [residual, misscaled] = [0, 0];
  for (const [j, value] of values.entries()) {
    const alpha = div(
      complex(value.alpha.re, side === 'left' ? -value.alpha.im : value.alpha.im),
      aSize,
    );
    const beta = div(value.beta, bSize);
    const size = Math.max(abs(alpha), abs(beta)) || 1;
    let largest = 0;
    for (let i = 0; i < x.rows; i++) {
      residual = Math.max(
        residual,
        abs(sub(mul(beta, ax.get(i, j)), mul(alpha, bx.get(i, j)))) / size,
      );
      largest = Math.max(largest, Math.abs(x.get(i, j).re) + Math.abs(x.get(i, j).im));
    }
    misscaled = Math.max(misscaled, Math.abs(largest - 1));
  }
  expect(residual).toBeLessThanOrEqual(20 * (a.rows + 2) * p.roundoff);
  expect(misscaled).toBeLessThanOrEqual(2 * p.ulp);
}

/** Asserts that every expected number has its own partner within `tolerance`. */
export function expectSameSet(found, expected, tolerance) {
  const rest = [...found];
  for (const value of expected) {
    rest.sort((x, y) => abs(sub(y, value)) - abs(sub(x, value)));
    expect(abs(sub(rest.pop(), value))).toBeLessThanOrEqual(tolerance);
  }
  expect(rest).toEqual([]);
}

/** A random Schur form, with 2×2 blocks if it is real. */
export function randomSchurForm(p, n, random) {
  const { s, t } = gges(p, ...randomPair(p, n, random));
  return [s, t];
}
