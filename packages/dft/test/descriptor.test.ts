import * as dft from '@mathkern/dft';
import { onEveryBackend, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { asComplex, directTransform, expectNear, halfOf, randomValues } from './reference.js';

const { DftiComputeForward: forward, DftiComputeBackward: backward } = dft;

/** Settings and named values are given without their prefix. */
function create(domain, lengths, settings = {}) {
  const constant = (value) => (typeof value === 'string' ? dft[`DFTI_${value}`] : value);
  const descriptor = dft.DftiCreateDescriptor(
    dft.DFTI_DOUBLE,
    constant(domain),
    lengths.length,
    lengths,
  );
  for (const [name, value] of Object.entries(settings))
    dft.DftiSetValue(descriptor, constant(name), constant(value));
  return descriptor;
}

function committed(...args) {
  const descriptor = create(...args);
  dft.DftiCommitDescriptor(descriptor);
  return descriptor;
}

const UNUSED = 77;

/** The array that a table describes: R12 is the real part of z(1, 2), 0 a zero, and . is not used. */
function fromTable(table, spectrum, cols = 1) {
  return Float64Array.from(table.trim().split(/\s+/), (word) => {
    if (word.length === 1) return word === '0' ? 0 : UNUSED;
    const term = word.length === 2 ? +word[1] : word[1] * cols + +word[2];
    return spectrum[2 * term + (word[0] === 'I' ? 1 : 0)];
  });
}

/** The rows of a signal, `stride` apart in an array of that length. */
function laidOut(reals, cols, stride, length) {
  return Float64Array.from(
    { length },
    (_, at) =>
      (at % stride < cols && reals[Math.floor(at / stride) * cols + (at % stride)]) || UNUSED,
  );
}

const PACK = { PACKED_FORMAT: 'PACK_FORMAT' };
const PERM = { PACKED_FORMAT: 'PERM_FORMAT' };

onEveryBackend(() => {
  test.each([
    [[8], {}, 'R0 0 R1 I1 R2 I2 R3 I3 R4 0'],
    [[7], {}, 'R0 0 R1 I1 R2 I2 R3 I3'],
    [[1], {}, 'R0 0'],
    [[8], PACK, 'R0 R1 I1 R2 I2 R3 I3 R4'],
    [[7], PACK, 'R0 R1 I1 R2 I2 R3 I3'],
    [[8], PERM, 'R0 R4 R1 I1 R2 I2 R3 I3'],
    [[7], PERM, 'R0 R1 I1 R2 I2 R3 I3'],
    [[6], { CONJUGATE_EVEN_STORAGE: 'REAL_REAL' }, 'R0 R1 R2 R3 I2 I1'],
    [[5], { CONJUGATE_EVEN_STORAGE: 'REAL_REAL' }, 'R0 R1 R2 I2 I1'],
    [
      [6, 4],
      PACK,
      'R00 R01 I01 R02  R10 R11 I11 R12  I10 R21 I21 I12  R20 R31 I31 R22  I20 R41 I41 I22  R30 R51 I51 R32',
    ],
    [[4, 4], PERM, 'R00 R02 R01 I01  R20 R22 R11 I11  R10 R12 R21 I21  I10 I12 R31 I31'],
    [[3, 3], PERM, 'R00 R01 I01  R10 R11 I11  I10 R21 I21'],
    [
      [4, 4],
      {},
      'R00 0 R01 I01 R02 0  0 0 R11 I11 0 0  R10 0 R21 I21 R12 0  I10 0 R31 I31 I12 0  R20 0 . . R22 .  0 0 . . 0 .',
    ],
    [[3, 3], {}, 'R00 0 R01 I01 .  0 0 R11 I11 .  R10 0 R21 I21 .  I10 0 . . .'],
    [
      [2, 4],
      { CONJUGATE_EVEN_STORAGE: 'COMPLEX_COMPLEX' },
      'R00 I00 R01 I01 R02 I02  R10 I10 R11 I11 R12 I12',
    ],
  ])(
    'the real transform of shape %j with %j is packed as the tables say',
    (shape, settings, table) => {
      const [size, cols] = [shape.reduce((a, b) => a * b), shape.at(-1)];
      const reals = randomValues(size);
      const expected = fromTable(table, directTransform(asComplex(reals), shape), cols);
      const stride = shape.length === 1 ? expected.length : table.split('  ')[0].split(' ').length;
      const descriptor = committed('REAL', shape, { ...settings, BACKWARD_SCALE: 1 / size });
      const x = laidOut(reals, cols, stride, expected.length);
      forward(descriptor, x);
      expectNear(x, expected);
      backward(descriptor, x);
      expectNear(
        x.filter((_, at) => at % stride < cols && at < stride * (size / cols)),
        reals,
      );

      const y = new Float64Array(expected.length).fill(UNUSED);
      forward(committed('REAL', shape, { ...settings, PLACEMENT: 'NOT_INPLACE' }), reals, y);
      expectNear(y, expected);
    },
  );

  test('any rank, strides, batch, storage, sign and scale', () => {
    const random = new Random(4);
    for (let trial = 0; trial < 150; trial++) {
      const rank = random.pick([1, 1, 1, 2, 2, 3, 7]);
      const shape = [
        random.integer(1, rank > 3 ? 2 : 10),
        ...Array.from({ length: rank }, () =>
          random.pick(rank > 2 ? [1, 2, 3] : [1, 4, 5, 12, 16, rank === 1 ? 131 : 9]),
        ),
      ];
      const [domain, sign] = [
        random.pick(['COMPLEX', 'REAL', 'CONJUGATE_EVEN']),
        random.pick([1, -1]),
      ];
      const isSplit = domain === 'COMPLEX' && random.pick([true, false]);
      const axes = [...shape.keys()].slice(1);
      const size = shape.reduce((a, b) => a * b);
      const signal = domain === 'COMPLEX' ? randomValues(2 * size) : randomValues(size);
      const whole = directTransform(
        domain === 'COMPLEX' ? signal : asComplex(signal),
        shape,
        domain === 'CONJUGATE_EVEN' ? -sign : sign,
        axes,
      );

      /** Axes nested in a random order, with gaps and some reversed. */
      const arrange = (values, box) => {
        const parts = values.length / box.reduce((a, b) => a * b);
        const strides = [];
        let [reach, offset] = [random.integer(1, 2), random.integer(0, 3)];
        for (const axis of [...box.keys()].reverse().sort(() => random.integer(-1, 4))) {
          strides[axis] = random.pick([1, 1, -1]) * reach;
          if (strides[axis] < 0) offset += reach * (box[axis] - 1);
          reach = reach * box[axis] + random.integer(0, 1);
        }
        const arrays = Array.from({ length: isSplit ? 2 : 1 }, () =>
          new Float64Array((reach + 4) * (isSplit ? 1 : parts)).fill(UNUSED),
        );
        for (const [at, value] of values.entries()) {
          let [position, rest] = [offset, Math.floor(at / parts)];
          for (let axis = box.length - 1; axis >= 0; rest = Math.floor(rest / box[axis--]))
            position += (rest % box[axis]) * strides[axis];
          if (isSplit) arrays[at % 2][position] = value;
          else arrays[0][position * parts + (at % parts)] = value;
        }
        return { arrays, strides: strides.with(0, offset), distance: strides[0] };
      };
      const sides = [
        arrange(signal, shape),
        domain === 'COMPLEX'
          ? arrange(whole, shape)
          : arrange(halfOf(whole, shape), shape.with(-1, (shape.at(-1) >> 1) + 1)),
      ];

      for (const [from, to] of [sides, sides.toReversed()]) {
        const scale = from === sides[0] ? 1 : shape[0] / size;
        const descriptor = committed(domain, shape.slice(1), {
          ...{
            PLACEMENT: 'NOT_INPLACE',
            NUMBER_OF_TRANSFORMS: shape[0],
            FORWARD_SIGN: sign < 0 ? 'NEGATIVE' : 'POSITIVE',
          },
          ...{
            COMPLEX_STORAGE: isSplit ? 'REAL_REAL' : 'COMPLEX_COMPLEX',
            CONJUGATE_EVEN_STORAGE: 'COMPLEX_COMPLEX',
          },
          ...{ INPUT_STRIDES: from.strides, INPUT_DISTANCE: from.distance, FORWARD_SCALE: scale },
          ...{ OUTPUT_STRIDES: to.strides, OUTPUT_DISTANCE: to.distance, BACKWARD_SCALE: scale },
        });
        const inputs = from.arrays.map((array) => array.slice());
        const outputs = to.arrays.map((array) => array.map(() => UNUSED));
        ((from === sides[0]) === (domain !== 'CONJUGATE_EVEN') ? forward : backward)(
          descriptor,
          ...inputs,
          ...outputs,
        );
        const used = (arrays) =>
          Float64Array.from(
            arrays.flatMap((array) => Array.from(array, (value) => (value === UNUSED ? 0 : value))),
          );
        expectNear(used(outputs), used(to.arrays));
        expect(used(inputs)).toEqual(used(from.arrays));
      }
    }
  });

  test('two batches of lines make a two-dimensional transform', () => {
    const x = randomValues(2 * 20 * 40);
    const [lines, whole] = [x.slice(), Float32Array.from(x)];
    forward(
      committed('COMPLEX', [20], {
        NUMBER_OF_TRANSFORMS: 40,
        INPUT_DISTANCE: 1,
        INPUT_STRIDES: [0, 40],
      }),
      lines,
    );
    forward(
      committed('COMPLEX', [40], {
        NUMBER_OF_TRANSFORMS: 20,
        INPUT_DISTANCE: 40,
        OUTPUT_DISTANCE: 40,
      }),
      lines,
    );
    forward(committed('COMPLEX', [20, 40], { PRECISION: 'SINGLE' }), whole);
    expectNear(lines, directTransform(x, [20, 40]));
    expectNear(whole, lines);
  });

  test('complex numbers as strided reals, and reals as complex numbers', () => {
    const x = Float64Array.of(1, UNUSED, 2, UNUSED, 3, UNUSED, 5);
    forward(
      committed('COMPLEX', [2], { COMPLEX_STORAGE: 'COMPLEX_REAL', INPUT_STRIDES: [0, 2] }),
      x,
    );
    expect([...x]).toEqual([4, UNUSED, 7, UNUSED, -2, UNUSED, -3]);
    const y = Float64Array.of(1, 0, 2, 0, 3, 0, 4, 0);
    const descriptor = committed('REAL', [4], {
      REAL_STORAGE: 'REAL_COMPLEX',
      CONJUGATE_EVEN_STORAGE: 'COMPLEX_COMPLEX',
    });
    forward(descriptor, y);
    expectNear(y, [10, 0, -2, 2, -2, 0, 4, 0]);
    backward(descriptor, y);
    expectNear(y, [4, 0, 8, 0, 12, 0, 16, 0]);
  });

  test('the older real routines give the printed example, and invert it', () => {
    const x = Float32Array.from({ length: 10 }, (_, i) => Math.sin(i + 1));
    const [a, b] = [x.slice(), Float64Array.from(x)];
    dft.scfft1d(a, 8, 0, new Float32Array(20));
    dft.scfft1d(a, 8, 1, new Float32Array(20));
    dft.dzfft1dc(b, 8, 1, null);
    const printed = [
      1.543091, 0, 3.875664, 0.910042, -0.91556, -0.397326, -0.274874, -0.121691, -0.181784, 0,
    ];
    for (const [at, value] of printed.entries()) {
      expect(a[at]).toBeCloseTo(value, 5);
      expect(b[(at % 2) * 5 + (at >> 1)]).toBeCloseTo(value, 5);
    }
    dft.csfft1d(a, 8, 1, null);
    dft.zdfft1dc(b, 8, 1, null);
    for (const result of [a, b])
      expectNear(Float32Array.from(result.subarray(0, 8)), x.subarray(0, 8));
  });

  test.each([
    // Column-major, so the table shows the transpose.
    [
      'dzfft2d',
      'zdfft2d',
      [4, 2],
      'R00 0 R01 I01 R02 0  0 0 R11 I11 0 0  R10 0 . . R12 .  0 0 . . 0 .',
    ],
    [
      'dzfft2dc',
      'zdfft2dc',
      [2, 4],
      'R00 R01 R02 0 I01 0  R10 R11 R12 0 I11 0  0 . 0 . . .  0 . 0 . . .',
    ],
  ])('%s packs as the tables say', (there, back, sizes, table) => {
    const reals = randomValues(8);
    const x = laidOut(reals, 4, 6, 24);
    dft[there](x, ...sizes);
    expectNear(x, fromTable(table, directTransform(asComplex(reals), [2, 4]), 4));
    dft[back](x, ...sizes);
    expectNear(Float64Array.of(...x.subarray(0, 4), ...x.subarray(6, 10)), reals);
  });

  test('the older complex routines, in natural and bit-reversed order', () => {
    const x = randomValues(32);
    const parts = (values) => [0, 1].map((part) => values.filter((_, at) => at % 2 === part));
    const reordered = (values, order) =>
      values.map((_, at) => values[2 * order[at >> 1] + (at % 2)]);
    const line = directTransform(x);
    const plane = directTransform(x, [2, 8]);
    const EIGHT = [0, 4, 2, 6, 1, 5, 3, 7];
    const cases = [
      [
        'zfft1d',
        [16],
        line,
        reordered(line, [...EIGHT.map((k) => 2 * k), ...EIGHT.map((k) => 2 * k + 1)]),
      ],
      ['zfft2d', [8, 2], plane, reordered(plane, [...EIGHT, ...EIGHT.map((k) => k + 8)])],
    ];
    for (const [name, sizes, natural, reversed] of cases) {
      for (const [isign, expected] of [
        [1, natural],
        [2, reversed],
      ]) {
        const [y, split] = [x.slice(), parts(x)];
        dft[name](y, ...sizes, -isign);
        dft[`${name}c`](...split, ...sizes.toReversed(), -isign);
        expectNear(y, expected);
        for (const [part, values] of split.entries()) expectNear(values, parts(expected)[part]);
        dft[name](y, ...sizes, isign);
        expectNear(y, x);
      }
    }
  });
});

test('settings read back, and a copy is independent', () => {
  const descriptor = committed('REAL', [4, 6]);
  const copy = dft.DftiCopyDescriptor(descriptor);
  dft.DftiSetValue(descriptor, dft.DFTI_DESCRIPTOR_NAME, 'mine');
  const read = (from) =>
    ['COMMIT_STATUS', 'DESCRIPTOR_NAME', 'LENGTHS', 'INPUT_STRIDES', 'FORWARD_ORDERING'].map(
      (name) => dft.DftiGetValue(from, dft[`DFTI_${name}`]),
    );
  expect(read(descriptor)).toEqual([dft.DFTI_UNCOMMITTED, 'mine', [4, 6], [0, 8, 1], [1, 4, 1, 6]]);
  expect(read(copy).slice(0, 2)).toEqual([dft.DFTI_COMMITTED, '']);
  expect(dft.DftiErrorClass(dft.DftiFreeDescriptor(copy), dft.DFTI_NO_ERROR)).toBe(true);
  expect(() => read(copy)).toThrow(/freed/);
});

test.each([
  [(x) => forward(create('COMPLEX', [4]), x), 'BAD_DESCRIPTOR', /DFTI_UNCOMMITTED/],
  [
    (x) => forward(committed('REAL', [8]), x),
    'INCONSISTENT_CONFIGURATION',
    /length 10 or more for DFTI_LENGTHS/,
  ],
  [(x) => forward(committed('COMPLEX', [4]), x, x), 'INCONSISTENT_CONFIGURATION', /DFTI_PLACEMENT/],
  [
    (x) => forward(committed('COMPLEX', [4], { PRECISION: 'SINGLE' }), x),
    'INVALID_CONFIGURATION',
    /Float32Array/,
  ],
  [
    () => committed('COMPLEX', [4], { NUMBER_OF_TRANSFORMS: 2 }),
    'INCONSISTENT_CONFIGURATION',
    /DFTI_INPUT_DISTANCE/,
  ],
  [
    () => committed('COMPLEX', [4], { NUMBER_OF_TRANSFORMS: 2, INPUT_DISTANCE: 3 }),
    'INCONSISTENT_CONFIGURATION',
    /same place/,
  ],
  [
    () => committed('COMPLEX', [4], { INPUT_STRIDES: [0, -1] }),
    'INCONSISTENT_CONFIGURATION',
    /before the start/,
  ],
  [() => committed('REAL', [2, 2, 2], PACK), 'UNIMPLEMENTED', /DFTI_PACKED_FORMAT/],
  [
    () => create('COMPLEX', [4], { PLACEMENT: 'REAL' }),
    'INVALID_CONFIGURATION',
    /DFTI_PLACEMENT must be one of/,
  ],
  [
    () => create('COMPLEX', [4], { INPUT_STRIDES: [1] }),
    'INVALID_CONFIGURATION',
    /DFTI_INPUT_STRIDES/,
  ],
  [() => create('COMPLEX', [4], { LENGTHS: 8 }), 'INVALID_CONFIGURATION', /cannot be set/],
  [() => create('COMPLEX', [4, 0]), 'INVALID_CONFIGURATION', /DFTI_LENGTHS/],
  [(x) => dft.zfft1d(x, 3, -1, null), 'INVALID_CONFIGURATION', /power of two/],
])('misuse names the setting and writes nothing (%#)', (call, errorClass, message) => {
  const x = randomValues(8);
  let error: unknown;
  try {
    call(x);
  } catch (thrown) {
    error = thrown;
  }
  expect(dft.DftiErrorMessage(error)).toMatch(message);
  expect(dft.DftiErrorClass(error, dft[`DFTI_${errorClass}`])).toBe(true);
  expect(x).toEqual(randomValues(8));
});
