/** What the kernels of vml approximate by polynomials, and how closely. */
import { type Samples, sample } from './minimax.js';
import { inverseErf, mpfr, type Real } from './real.js';

/** A precision at an accuracy. */
export interface Grade {
  readonly digits: 24 | 53;
  readonly isHigh: boolean;
}

export interface Series {
  readonly samples: Samples;
  /** The greatest weighted error. Weights make it an error relative to the function's result. */
  readonly tolerance: number;
  /** How many leading coefficients have a tail. */
  readonly wide?: number;
}

const toleranceOf = ({ digits, isHigh }: Grade): number => (isHigh ? 0.08 : 0.9) * 2 ** -digits;
const relative = (_: number, value: number): number => 1 / value;

/** −ln of the least positive number. */
const logRange = ({ digits }: Grade): number => (digits === 53 ? 745 : 104);

/** (f(x) − x)/x³ in z = x², for an odd f, and |x| up to a little past `reach`. */
function oddTail(f: (x: Real) => Real, reach: number): Samples {
  const tail = (z: Real, x = mpfr('sqrt', z)): Real => f(x).div(x).sub(1).div(z);
  return sample(0, 1.002 * reach ** 2, tail, (z) => z);
}

export function seriesOf(grade: Grade): Record<string, Series> {
  const tolerance = toleranceOf(grade);
  const reach = 0.5005 * Math.LN2;
  const expTail = (r: Real): Real => mpfr('expm1', r).sub(r).div(r.mul(r));
  const cosTail = (z: Real): Real => mpfr('cos', mpfr('sqrt', z)).sub(1).div(z).add(0.5).div(z);
  const log = oddTail((s) => mpfr('atanh', s.div(2)).mul(2), 6 - 4 * Math.SQRT2);
  return {
    exp: { samples: sample(-reach, reach, expTail, (r) => (r * r) / Math.exp(r)), tolerance },
    expm1: {
      samples: sample(
        -reach,
        reach,
        (r) => expTail(r).sub(0.5).div(r),
        (r) => r ** 3 / Math.expm1(r),
      ),
      tolerance: tolerance / 2,
    },
    log: { samples: log, tolerance },
    // A relative error in ln x comes back in xʸ multiplied by y·ln x.
    powerLog: { samples: log, tolerance: tolerance / logRange(grade), wide: grade.isHigh ? 2 : 1 },
    sin: { samples: oddTail((x) => mpfr('sin', x), Math.PI / 4), tolerance: tolerance / 2 },
    cos: {
      samples: sample(
        0,
        1.002 * (Math.PI / 4) ** 2,
        cosTail,
        (z) => (z * z) / Math.cos(Math.sqrt(z)),
      ),
      tolerance: tolerance / 2,
    },
    asin: { samples: oddTail((x) => mpfr('asin', x), 0.5), tolerance: tolerance / 2 },
    atan: { samples: oddTail((x) => mpfr('atan', x), Math.SQRT2 - 1), tolerance },
    inverseCubeRoot: {
      samples: sample(
        Math.SQRT1_2 - 1,
        Math.SQRT2 - 1,
        (f) => mpfr('pow', mpfr('cbrt', f.add(1)), -1),
        relative,
      ),
      tolerance: 2 ** (-2 - Math.floor(grade.digits / 3)),
    },
  };
}

/** A function in pieces, each a polynomial in the distance from the piece's centre. */
export interface Piecewise {
  readonly pieces: Samples[];
  readonly tolerance: number;
}

const piece = (f: (x: Real) => Real, centre: number, from: number, to: number): Samples =>
  sample(from, to, (t) => f(t.add(centre)), relative);

/** Pieces of [0, end] that cut each octave of x + shift into eight. */
function octavePieces(f: (x: Real) => Real, shift: number, end: number): Samples[] {
  const pieces: Samples[] = [];
  for (let start = shift; start <= end + shift; ) {
    const half = 2 ** (Math.floor(Math.log2(start)) - 4);
    pieces.push(piece(f, start + half - shift, -half, half));
    start += 2 * half;
  }
  return pieces;
}

/** erfinv(a)/a, where w = −ln(1 − a²). */
function inverseErfRatio(w: Real): Real {
  const a = mpfr('sqrt', mpfr('expm1', w.mul(-1)).mul(-1));
  return inverseErf(a, mpfr('exp', w.mul(-1)).div(a.add(1))).div(a);
}

let shared: Record<'erf' | 'erfcx' | 'ratio', Samples[]> | undefined;

export function piecewiseOf(grade: Grade): Record<string, Piecewise> {
  shared ??= {
    erf: Array.from({ length: 25 }, (_, i) =>
      piece((x) => mpfr('erf', x), i / 4, i === 0 ? 0 : -1 / 8, 1 / 8),
    ),
    erfcx: octavePieces((x) => mpfr('erfc', x).mul(mpfr('exp', x.mul(x))), 1, 27.5),
    ratio: octavePieces(inverseErfRatio, 4, 745),
  };
  const { erf, erfcx, ratio } = shared;
  const tolerance = toleranceOf(grade) * (grade.isHigh ? 1 : 0.5);
  const isDouble = grade.digits === 53;
  const timesRoot2 = (samples: Samples): Samples =>
    samples.map(({ x, value, weight }) => ({
      x,
      value: value.mul(mpfr('sqrt', 2)),
      weight: weight / Math.SQRT2,
    }));
  // Single precision saturates sooner: erf at 4, erfcx at 10.5, and w at 16 or 104.
  return {
    erf: { pieces: erf.slice(0, isDouble ? undefined : 17), tolerance },
    erfcx: { pieces: erfcx.slice(0, isDouble ? undefined : 28), tolerance },
    inverseErf: { pieces: ratio.slice(0, isDouble ? 27 : 19), tolerance },
    inverseNormal: { pieces: ratio.slice(0, isDouble ? undefined : 38).map(timesRoot2), tolerance },
  };
}
