import * as dft from '@mathkern/dft';
import { expectSameOnAnyThreads, onEveryBackend, onEveryTarget, Random } from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import { asComplex, directTransform, expectNear, halfOf, randomValues } from './reference.js';

const { fft, ifft, rfft, irfft, fftn, ifftn, rfftn, irfftn, planFft, convolve } = dft;

const random = new Random(7);
const lengths = [
  ...Array.from({ length: 512 }, (_, i) => i + 1),
  ...Array.from({ length: 6 }, () => random.integer(513, 2500)),
  1000,
  2048,
  2310,
];
const samples = lengths.map((n) => {
  const x = randomValues(2 * n);
  const spectrum = directTransform(x);
  // The transform of the real parts is the conjugate-even part of the transform.
  const half = Float64Array.from(
    { length: 2 * (n >> 1) + 2 },
    (_, at) =>
      (spectrum[at] + (at % 2 ? -1 : 1) * spectrum[2 * ((n - (at >> 1)) % n) + (at % 2)]) / 2,
  );
  return { n, x, spectrum, reals: x.filter((_, at) => at % 2 === 0), half };
});

onEveryTarget(() =>
  describe.each([Float64Array, Float32Array])('%o', (Type) => {
    test('every length to 512, and some beyond, agrees with the definition', () => {
      for (const { n, x, spectrum, reals, half } of samples) {
        // In double precision the direct sum has the larger error, about √n/3 roundings.
        const bound = Type === Float32Array ? 6 : 6 + Math.sqrt(n) / 2;
        expectNear(fft(Type.from(x)), spectrum, bound);
        expectNear(ifft(Type.from(spectrum)), x, bound);
        expectNear(rfft(Type.from(reals)), half, bound);
        expectNear(irfft(Type.from(half), n), reals, bound);
      }
    });

    test.each([65536, 10007, 3 ** 10, 2 * 20011, 11 * 13 * 17 * 31])(
      'two impulses give two waves at n = %i',
      (n) => {
        const x = new Type(2 * n);
        [x[2 * 5], x[2 * (n - 77) + 1]] = [1, 1];
        const angle = (j, k) => (-2 * Math.PI * ((j * k) % n)) / n;
        const expected = Float64Array.from(x, (_, at) => {
          const [a, b] = [angle(5, at >> 1), angle(n - 77, at >> 1)];
          return at % 2 ? Math.sin(a) + Math.cos(b) : Math.cos(a) - Math.sin(b);
        });
        expectNear(fft(x), expected, 10);
      },
    );

    test('any axes of any shape', () => {
      const random = new Random(2);
      for (let trial = 0; trial < 40; trial++) {
        const rank = random.integer(2, 4);
        const shape = Array.from({ length: rank }, () =>
          random.pick(rank === 2 ? [1, 7, 16, 22, 32, 40, 64, 131] : [1, 2, 3, 4, 6, 9, 16]),
        );
        const axes = [...shape.keys()]
          .filter(() => random.integer(0, 3) > 0)
          .sort(() => random.signed());
        if (axes.length === 0) continue;
        const reals = randomValues(shape.reduce((a, b) => a * b));
        const x = randomValues(2 * reals.length);
        const spectrum = directTransform(x, shape, -1, axes);
        const half = halfOf(directTransform(asComplex(reals), shape, -1, axes), shape, axes.at(-1));
        expectNear(fftn(Type.from(x), shape, { axes }), spectrum);
        expectNear(ifftn(Type.from(spectrum), shape, { axes }), x);
        expectNear(rfftn(Type.from(reals), shape, { axes }), half);
        expectNear(irfftn(Type.from(half), shape, { axes }), reals);
      }
    });
  }),
);

onEveryBackend(() => {
  test('an odd real length comes back when the inverse is told n', () => {
    const x = [1, 2, 1, -1, 1.5];
    const spectrum = rfft(x);
    expect(Array.from(spectrum, (value) => +value.toFixed(6))).toEqual([
      4.5, 0, 2.081559, -1.651099, -1.831559, 1.60822,
    ]);
    expectNear(irfft(spectrum, { n: 5 }), x);
    expect(irfft(spectrum)).toHaveLength(4);
  });

  test('the inverse ignores imaginary parts that a real signal cannot have', () => {
    expectNear(irfft([4, 9, 0, 0, 0, 9]), [1, 1, 1, 1]);
    expectNear(irfft([3, 9, 0, 0], 3), [1, 1, 1]);
  });

  test('n cuts or pads, and norm chooses the scaled direction', () => {
    expectNear(fft([1, 0, 1, 0, 5, 0], 2), [2, 0, 0, 0]);
    expectNear(rfft([2], { n: 4, norm: 'ortho' }), [1, 0, 1, 0, 1, 0]);
    expectNear(fft([2, 0, 2, 0], { norm: 'forward' }), [2, 0, 0, 0]);
    expectNear(ifft([2, 0, 0, 0], { norm: 'forward' }), [2, 0, 2, 0]);
  });

  test('a plan works in place, between overlapping arrays, and after its tables leave the cache', () => {
    const plan = planFft(96);
    const x = randomValues(192);
    for (let n = 2; n < 80; n++) fft(new Float64Array(2 * n));
    const buffer = new Float64Array(200);
    for (const shift of [0, 3]) {
      buffer.set(x);
      expectNear(plan.forward(buffer, buffer.subarray(shift)).subarray(0, 192), directTransform(x));
    }
    const real = planFft([6, 10], { real: true, precision: 'single' });
    const both = new Float32Array(real.spectrumLength);
    both.set(x.subarray(0, 60));
    expectNear(real.inverse(real.forward(both, both), both).subarray(0, 60), x.subarray(0, 60));
  });

  test('results do not depend on the number of threads', () => {
    const x = randomValues(2 * 300 * 200);
    expectSameOnAnyThreads(() => fft(x));
    expectSameOnAnyThreads(() => rfftn(x, [300, 400]));
  });

  test('NaN reaches every term of its own transform only', () => {
    const x = randomValues(2 * 3 * 20);
    x[45] = Number.NaN;
    const rows = [0, 1, 2].map((row) =>
      fftn(x, [3, 20], { axes: [1] }).subarray(40 * row, 40 * row + 40),
    );
    expect(rows.map((row) => row.some(Number.isNaN))).toEqual([false, true, false]);
  });

  test('convolve has the modes of NumPy, by sums and by transform', () => {
    expect([...convolve([1, 2, 3], [0, 1, 0.5])]).toEqual([0, 1, 2.5, 4, 1.5]);
    expect([...convolve([1, 1], [1, 2, 3], { mode: 'same' })]).toEqual([1, 3, 5]);
    expect([...convolve([1, 2, 3], [0, 1, 0.5], { mode: 'valid' })]).toEqual([2.5]);
    expect([...convolve([1, 2], [3, 4, 0, 1], { complex: true })]).toEqual([-5, 10, -2, 1]);
    const [a, b] = [randomValues(301), randomValues(40)];
    const expected = Float64Array.from({ length: 340 }, (_, k) =>
      b.reduce((sum, value, j) => sum + value * (a[k - j] ?? 0), 0),
    );
    expectNear(convolve(a, b), expected);
    expectNear(convolve(asComplex(a), asComplex(b), { complex: true }), asComplex(expected));
  });
});

test('frequencies and shifts', () => {
  expect([...dft.fftfreq(4, 0.5)]).toEqual([0, 0.5, -1, -0.5]);
  expect([...dft.rfftfreq(5)]).toEqual([0, 0.2, 0.4]);
  expect([...dft.fftshift(dft.fftfreq(5))]).toEqual([-0.4, -0.2, 0, 0.2, 0.4]);
  expect([...dft.ifftshift([-2, -1, 0, 1, 2])]).toEqual([0, 1, 2, -2, -1]);
  expect([...dft.fftshift([1, 2, 3, 4, 5, 6], { complex: true })]).toEqual([5, 6, 1, 2, 3, 4]);
  expect([...dft.fftshift([1, 2, 3, 4, 5, 6], { shape: [2, 3] })]).toEqual([6, 4, 5, 3, 1, 2]);
  expect([...dft.fftshift([1, 2, 3, 4, 5, 6], { shape: [2, 3], axes: [-1] })]).toEqual([
    3, 1, 2, 6, 4, 5,
  ]);
});

test.each([
  [() => fft([1, 2, 3]), /even.*rfft/],
  [() => fft([]), /n must be an integer from 1/],
  [() => rfft([1, '2']), /x\[1\] must be a number/],
  [() => rfft('12'), /array of numbers/],
  [() => rfft([1, 2], { norm: 'unit' }), /norm must be one of/],
  [() => rfft([1, 2], { length: 4 }), /options must be one of/],
  [() => fftn([1, 2, 3, 4], [2, 2]), /must be 8 for the shape/],
  [() => fftn([1, 2, 3, 4], [2, 1], { axes: [0, -2] }), /different axes/],
  [() => planFft(4).forward(new Float32Array(8)), /Float64Array/],
  [
    () => planFft(4).forward(new Float64Array(8), new Float64Array(7)),
    /spectrum must have length 8/,
  ],
  [() => convolve([], [1]), /a\.length/],
])('bad input is refused (%#)', (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: 'ArgumentError', message: expect.stringMatching(message) }),
  );
});
