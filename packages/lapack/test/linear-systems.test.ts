// The same demands on every kind of matrix and storage.
import { Dense, expectClose, inEveryPrecision, onEveryBackend, Random } from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import {
  expectSolves,
  type Form,
  formsOf,
  inFull,
  oneNorm,
  reals,
  roundedTo,
  routine,
} from './linear-support.js';

/** Past every panel width. */
const ORDER = 53;

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(4);
    const call = ({ prefix }: Form, name: string, ...args) => routine(p, prefix + name)(...args);

    function solveSimply(form: Form, a: Dense, b: Dense) {
      const x = inFull(p, b);
      const held = form.prefix === 'gt' ? form.hold(a) : form.holdForFactors(a);
      const { info } = call(
        form,
        'sv',
        ...form.options,
        a.rows,
        ...form.widths,
        b.cols,
        ...held,
        ...x.args,
      );
      return { info, x: x.read() };
    }

    function solveExpertly(form: Form, a: Dense, b: Dense, fact = 'N', trans = 'N', given?) {
      const n = a.rows;
      const held = given ?? {
        matrix: form.hold(a),
        factors: form.holdForFactors(new Dense(n, n)),
        scales: form.scales(n),
      };
      const [x, ferr, berr] = [inFull(p, b), reals(p, b.cols), reals(p, b.cols)];
      const options = form.isGeneral ? [trans] : form.options;
      const result = call(
        form,
        'svx',
        fact,
        ...options,
        n,
        ...form.widths,
        b.cols,
        ...held.matrix,
        ...held.factors,
        ...held.scales,
        ...inFull(p, b).args,
        ...x.args,
        ferr,
        berr,
      );
      if (result.equed) held.scales[0] = result.equed;
      return { ...result, held, x: x.read(), ferr, berr };
    }

    describe.each(formsOf(p, random))('%s', (_, form) => {
      const trans = form.isGeneral ? 'C' : 'N';
      const options = form.isGeneral
        ? [trans]
        : form.prefix === 'pt' && p.isComplex
          ? ['L']
          : form.options;

      test('the drivers solve tiny and empty systems', () => {
        for (const [n, nrhs] of [
          [0, 1],
          [1, 1],
          [2, 0],
          [3, 2],
        ]) {
          const [a, b] = [form.matrix(n), Dense.random(p, n, nrhs, random)];
          for (const { info, x } of [solveSimply(form, a, b), solveExpertly(form, a, b)]) {
            expect(info).toBe(0);
            expectSolves(p, a, x, b);
          }
        }
      });

      test('the condition estimate and the error bounds hold', () => {
        const a = form.matrix(ORDER);
        const inverse = solveSimply(form, a, Dense.identity(ORDER)).x;
        expectSolves(p, a, inverse, Dense.identity(ORDER));
        const [m, b] = [a.op(trans), Dense.identity(ORDER).block(0, 0, ORDER, 2)];
        // With columns of M on the right, the exact solutions are unit vectors.
        const { info, rcond, x, ferr } = solveExpertly(form, a, m.times(b), 'N', trans);
        const condition = oneNorm(m) * oneNorm(inverse.op(trans));
        expect(info).toBe(0);
        expect(rcond * condition).toBeGreaterThan(0.99);
        expect(rcond * condition).toBeLessThan(form.prefix === 'pt' ? 1.01 : 3);
        for (const j of [0, 1]) {
          expect(x.minus(b).block(0, j, ORDER, 1).maxAbs()).toBeLessThanOrEqual(ferr[j]);
          expect(ferr[j]).toBeLessThan(4 * ORDER * condition * p.roundoff);
        }
      });

      test('factor, solve, estimate and refine as separate steps', () => {
        const [a, b] = [form.matrix(ORDER), Dense.random(p, ORDER, 1, random)];
        const [factors, x] = [form.holdForFactors(a), inFull(p, b)];
        const shape = ['ge', 'gb'].includes(form.prefix) ? [ORDER, ORDER] : [ORDER];
        expect(call(form, 'trf', ...form.options, ...shape, ...form.widths, ...factors)).toEqual({
          info: 0,
        });
        call(form, 'trs', ...options, ORDER, ...form.widths, 1, ...factors, ...x.args);
        expectSolves(p, a.op(trans), x.read(), b);

        const stored = form.prefix === 'ge' ? factors.slice(0, 2) : factors;
        const { rcond } = call(
          form,
          'con',
          ...(form.isGeneral ? ['1'] : form.options),
          ORDER,
          ...form.widths,
          ...stored,
          oneNorm(a),
        );
        const ratio = rcond / solveExpertly(form, a, b).rcond;
        expect(Math.max(ratio, 1 / ratio)).toBeLessThan(form.prefix === 'ge' ? 3 : 1.01);

        const [rough, ferr, berr] = [inFull(p, x.read().scaled(1.01)), reals(p, 1), reals(p, 1)];
        call(
          form,
          'rfs',
          ...options,
          ORDER,
          ...form.widths,
          1,
          ...form.hold(a),
          ...factors,
          ...inFull(p, b).args,
          ...rough.args,
          ferr,
          berr,
        );
        expectSolves(p, a.op(trans), rough.read(), b);
        expect(berr[0]).toBeLessThan(8 * p.roundoff);
      });

      test('a zero row and column is reported, and B is left alone', () => {
        const a = form.matrix(40).map((x, i, j) => (i === 37 || j === 37 ? 0 : x));
        const b = Dense.random(p, 40, 1, random);
        const { info, x } = solveSimply(form, a, b);
        if (form.isGeneral || form.isPositive) expect(info).toBe(38);
        else expect(info).toBeGreaterThan(0);
        expectClose(p, x, b, 0);
        expect(solveExpertly(form, a, b)).toMatchObject({ info, rcond: 0 });
      });

      test('NaN and infinity give no plausible answer', () => {
        for (const [value, row, col] of [
          [Number.NaN, 6, 7],
          [Infinity, 6, 7],
          [Infinity, 19, 19],
        ]) {
          const a = form
            .matrix(20)
            .map((x, i, j) => (Math.min(i, j) === row && Math.max(i, j) === col ? value : x));
          const b = Dense.random(p, 20, 1, random);
          const { info, x } = solveSimply(form, a, b);
          expect(info > 0 || !Number.isFinite(x.maxAbs())).toBe(true);
          expect(solveExpertly(form, a, b).info).toBeGreaterThan(0);
        }
      });

      test('the ends of the range change neither solution nor condition', () => {
        const a = form.matrix(9);
        const b = a.block(0, 0, 9, 1);
        const { rcond } = solveExpertly(form, a, b);
        for (const size of [p.tiny / 16, 1 / (64 * p.tiny)]) {
          const result = solveExpertly(
            form,
            roundedTo(p, a.scaled(size)),
            roundedTo(p, b.scaled(size)),
          );
          expect(result.info).toBe(0);
          expect(result.rcond / rcond).toBeCloseTo(1, 1);
          expectClose(p, result.x, Dense.identity(9).block(0, 0, 9, 1), 200 / rcond);
        }
      });

      if (form.scales(0).length === 0) return;

      test('equilibration rescues a graded matrix, and can be reused', () => {
        const grades = Dense.diagonal(Array.from({ length: 12 }, (_, i) => 2 ** (4 * i - 22)));
        const [core, right] = [form.matrix(12), Dense.random(p, 12, 1, random)];
        const [a, b] = [grades.times(core).times(grades), grades.times(right)];
        expect(solveExpertly(form, a, b, 'N', trans).info).toBe(13);
        const first = solveExpertly(form, a, b, 'E', trans);
        expect(first.equed).toBe(form.isGeneral ? 'B' : 'Y');
        expect(first.rcond).toBeGreaterThan(2 ** -50);
        expectSolves(p, core.op(trans), grades.times(first.x), right);
        expectClose(p, solveExpertly(form, a, b, 'F', trans, first.held).x, first.x, 0);
      });
    });
  }),
);
