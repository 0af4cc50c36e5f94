/**
 * The older FFT routines: in place, for powers of two, with a scaled inverse. Names that end in `c`
 * are row-major and keep real and imaginary parts apart. `wsave` is not used and may be null, since
 * the tables are cached inside; `isign` = 0 only checks the length.
 */
import { C, Checker, type FloatArray, type Precision, realOf, Z } from '@mathkern/core/internal';
import { eachSheet, type Grid, sizeOf, tightStrides } from '../grid.js';
import type { PackedFormat } from '../storage/packing.js';
import { Placement } from '../storage/placement.js';
import { asItIs, packed, type Scheme, splitArrays } from '../storage/schemes.js';
import { gridTransform, halfSpectrumShape } from '../transform/grid-transform.js';

function checkLength(check: Checker, name: string, n: number): void {
  check.integer(name, n, 1, 2 ** 27);
  if (n & (n - 1)) check.fail(name, 'a power of two', n);
}

const place = (
  scheme: Scheme,
  precision: Precision,
  shape: number[],
  box = scheme.box,
): Placement => new Placement(scheme, precision, [1, ...shape], 0, [0, ...tightStrides(box)]);

const axesOf = (lengths: number[]): number[] => lengths.map((_, axis) => axis + 1);

function reverseBits(grid: Grid, axis: number): void {
  eachSheet(grid, grid, axis, (lines) => {
    const shift = Math.clz32(lines.rows) + 1;
    for (let i = 1; i < lines.rows; i++) {
      let mirror = 0;
      for (let bit = 0; bit < 32 - shift; bit++) mirror = (mirror << 1) | ((i >> bit) & 1);
      for (let j = 0; j < lines.cols && i < mirror; j++) {
        const held = lines.get(i, j);
        lines.set(i, j, lines.get(mirror, j));
        lines.set(mirror, j, held);
      }
    }
  });
}

function complexInPlace(
  check: Checker,
  arrays: FloatArray[],
  lengths: number[],
  isign: number,
): void {
  check.integer('isign', isign, -2, 2);
  if (isign === 0 && lengths.length === 1) return;
  if (isign === 0) check.fail('isign', '-2, -1, 1 or 2', isign);
  const { precision } = check;
  const isSplit = arrays.length === 2;
  for (const [k, array] of arrays.entries())
    (isSplit ? check.reals : check).vector('ri'[k], array, sizeOf(lengths));
  const placement = place(
    isSplit ? splitArrays(lengths) : asItIs(lengths, true),
    precision,
    lengths,
  );
  const axes = axesOf(lengths);
  placement.read(arrays, (source) =>
    placement.write(arrays, (target) => {
      if (isign === 2) for (const axis of axes) reverseBits(source, axis);
      gridTransform(false, precision, source.shape, axes).analyze(
        source,
        target,
        isign < 0 ? -1 : 1,
        isign < 0 ? 1 : 1 / sizeOf(lengths),
      );
      if (isign === -2) for (const axis of axes) reverseBits(target, axis);
    }),
  );
}

function realInPlace(
  check: Checker,
  format: PackedFormat,
  isForward: boolean,
  r: FloatArray,
  lengths: number[],
): void {
  const { precision } = check;
  const scheme = packed(format, lengths);
  const spectrum = place(scheme, precision, halfSpectrumShape(lengths, lengths.length - 1));
  const signal = place(asItIs(lengths, false), realOf(precision), lengths, scheme.box);
  check.reals.vector('r', r, spectrum.extent[1] + 1);
  const transform = gridTransform(true, precision, [1, ...lengths], axesOf(lengths));
  if (isForward)
    signal.read([r], (source) =>
      spectrum.write([r], (target) => transform.analyze(source, target, -1, 1)),
    );
  else
    spectrum.read([r], (source) =>
      signal.write([r], (target) => transform.synthesize(source, target, 1, 1 / sizeOf(lengths))),
    );
}

/** The transform of n interleaved complex numbers. `isign`: −1 forward, 1 inverse; −2 and 2 with a bit-reversed spectrum. */
function complex1d<A extends FloatArray>(name: string, precision: Precision<A>) {
  const check = new Checker(name, precision);
  return (r: A, n: number, isign: number, _wsave?: A | null): void => {
    checkLength(check, 'n', n);
    complexInPlace(check, [r], [n], isign);
  };
}
export const cfft1d = /* @__PURE__ */ complex1d('cfft1d', C);
export const zfft1d = /* @__PURE__ */ complex1d('zfft1d', Z);

/** The transform of n complex numbers with parts in `r` and `i`. `isign`: −1 forward, 1 inverse; −2 and 2 with a bit-reversed spectrum. */
function split1d<A extends FloatArray>(name: string, precision: Precision<A>) {
  const check = new Checker(name, precision);
  return (r: A, i: A, n: number, isign: number, _wsave?: A | null): void => {
    checkLength(check, 'n', n);
    complexInPlace(check, [r, i], [n], isign);
  };
}
export const cfft1dc = /* @__PURE__ */ split1d('cfft1dc', C);
export const zfft1dc = /* @__PURE__ */ split1d('zfft1dc', Z);

/** The transform of a column-major m×n complex matrix. `isign`: −1 forward, 1 inverse; −2 and 2 with a bit-reversed spectrum. */
function complex2d<A extends FloatArray>(name: string, precision: Precision<A>) {
  const check = new Checker(name, precision);
  return (r: A, m: number, n: number, isign: number): void => {
    checkLength(check, 'm', m);
    checkLength(check, 'n', n);
    complexInPlace(check, [r], [n, m], isign);
  };
}
export const cfft2d = /* @__PURE__ */ complex2d('cfft2d', C);
export const zfft2d = /* @__PURE__ */ complex2d('zfft2d', Z);

/** The transform of a row-major m×n matrix with parts in `r` and `i`. `isign`: −1 forward, 1 inverse; −2 and 2 with a bit-reversed spectrum. */
function split2d<A extends FloatArray>(name: string, precision: Precision<A>) {
  const check = new Checker(name, precision);
  return (r: A, i: A, m: number, n: number, isign: number): void => {
    checkLength(check, 'm', m);
    checkLength(check, 'n', n);
    complexInPlace(check, [r, i], [m, n], isign);
  };
}
export const cfft2dc = /* @__PURE__ */ split2d('cfft2dc', C);
export const zfft2dc = /* @__PURE__ */ split2d('zfft2dc', Z);

/**
 * Between n reals and their spectrum in n + 2 reals: forward for `scfft` and `dzfft`, inverse for
 * `csfft` and `zdfft`. The spectrum is R₀ 0 R₁ I₁ …, or for names that end in `c`, R₀ R₁ … 0 I₁ ….
 * `isign` = 0 transforms nothing.
 */
function real1d<A extends FloatArray>(name: string, precision: Precision<A>, isForward: boolean) {
  const check = new Checker(name, precision);
  return (r: A, n: number, isign: number, _wsave?: A | null): void => {
    checkLength(check, 'n', n);
    check.integer('isign', isign);
    if (isign !== 0) realInPlace(check, name.endsWith('c') ? 'split' : 'ccs', isForward, r, [n]);
  };
}
export const scfft1d = /* @__PURE__ */ real1d('scfft1d', C, true);
export const dzfft1d = /* @__PURE__ */ real1d('dzfft1d', Z, true);
export const scfft1dc = /* @__PURE__ */ real1d('scfft1dc', C, true);
export const dzfft1dc = /* @__PURE__ */ real1d('dzfft1dc', Z, true);
export const csfft1d = /* @__PURE__ */ real1d('csfft1d', C, false);
export const zdfft1d = /* @__PURE__ */ real1d('zdfft1d', Z, false);
export const csfft1dc = /* @__PURE__ */ real1d('csfft1dc', C, false);
export const zdfft1dc = /* @__PURE__ */ real1d('zdfft1dc', Z, false);

/**
 * Between a real m×n matrix and its packed spectrum, both in an (m + 2)×(n + 2) array: forward for
 * `scfft` and `dzfft`, inverse for `csfft` and `zdfft`. Column-major, or row-major for names that end in `c`.
 */
function real2d<A extends FloatArray>(name: string, precision: Precision<A>, isForward: boolean) {
  const check = new Checker(name, precision);
  return (r: A, m: number, n: number): void => {
    checkLength(check, 'm', m);
    checkLength(check, 'n', n);
    if (name.endsWith('c')) realInPlace(check, 'split', isForward, r, [m, n]);
    else realInPlace(check, 'ccs', isForward, r, [n, m]);
  };
}
export const scfft2d = /* @__PURE__ */ real2d('scfft2d', C, true);
export const dzfft2d = /* @__PURE__ */ real2d('dzfft2d', Z, true);
export const scfft2dc = /* @__PURE__ */ real2d('scfft2dc', C, true);
export const dzfft2dc = /* @__PURE__ */ real2d('dzfft2dc', Z, true);
export const csfft2d = /* @__PURE__ */ real2d('csfft2d', C, false);
export const zdfft2d = /* @__PURE__ */ real2d('zdfft2d', Z, false);
export const csfft2dc = /* @__PURE__ */ real2d('csfft2dc', C, false);
export const zdfft2dc = /* @__PURE__ */ real2d('zdfft2dc', Z, false);
