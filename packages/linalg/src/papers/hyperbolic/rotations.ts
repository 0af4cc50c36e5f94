/** Single rotations: hyperbolic, unified (Bojanczyk, Qiao and Steinhardt) and fast ones. */
import { addScaled, rotate, swap, transformPair } from '@mathkern/blas/internal';
import { ArgumentError, hypot, type Vector } from '@mathkern/core/internal';
import { makeRealRotation } from '@mathkern/lapack/internal';
import { LinAlgError, OverflowError } from '../../errors.js';
import { checkResult, readColumns, shapedLike } from '../../operands.js';
import { checkOptions, readChoice } from '../../options.js';
import type { ElementOf, RightHandSide, ShapedLike } from '../../types.js';
import { ownCopy } from '../../views.js';
import { readNumber, readReals } from '../checks.js';
import { applyHyperbolic, makeHyperbolic, ROTATION_FORMS, type RotationForm } from './plane.js';

/** The diagonal of J. */
export type Signature = readonly [1 | -1, 1 | -1];

interface AppliesToRows {
  /** The rotation times a pair of elements, or times a matrix of two rows. */
  apply<B extends RightHandSide>(rows: B): ShapedLike<B, ElementOf<B>>;
}

/** [c ±s; −s c] takes (x₁, x₂) to (r, 0). The sign is + just if those of the signature agree. */
export interface PlaneRotation extends AppliesToRows {
  c: number;
  s: number;
  r: number;
  /** The signature of the rotated rows. */
  signature: Signature;
}

/** Acts on rows that stand for `scales[0]` and `scales[1]` times themselves. */
export interface FastRotation extends AppliesToRows {
  /** The scales of the rotated rows. */
  scales: [number, number];
}

function applier(routine: string, act: (x: Vector, y: Vector) => void): AppliesToRows['apply'] {
  return (rows) => {
    const operand = readColumns(routine, 'rows', rows, 2);
    const result = ownCopy(operand.view);
    act(result.row(0), result.row(1));
    return shapedLike(operand, checkResult(routine, result)) as never;
  };
}

function readSignature(routine: string, value: unknown): Signature {
  const signs = Array.from(readReals(routine, 'signature', value, 2));
  if (signs.every((sign) => Math.abs(sign) === 1)) return signs as unknown as Signature;
  throw new ArgumentError(routine, 'signature', `must hold 1 or -1, but is [${signs.join(', ')}]`);
}

function checkDominant(routine: string, x1: number, x2: number): void {
  if (Math.abs(x1) > Math.abs(x2)) return;
  throw new LinAlgError(routine, `no hyperbolic rotation clears ${x2} against ${x1}`);
}

function rotationFor(
  routine: string,
  x1: number,
  x2: number,
  signature: Signature,
  options?: { method?: RotationForm },
): PlaneRotation {
  checkOptions(routine, options, ['method']);
  const form = readChoice(routine, 'method', options?.method, ROTATION_FORMS);
  if (signature[0] === signature[1]) {
    const { c, s, r } = makeRealRotation(x1, x2);
    if (!Number.isFinite(r)) throw new OverflowError(routine, 'r is too large for float64');
    return { c, s, r, signature, apply: applier(routine, (x, y) => rotate(x, y, c, s)) };
  }
  if (Math.abs(x1) >= Math.abs(x2)) {
    checkDominant(routine, x1, x2);
    const h = makeHyperbolic(x1, x2);
    return { ...h, signature, apply: applier(routine, (x, y) => applyHyperbolic(h, form, x, y)) };
  }
  // With s² − c² = 1, it is the negative of the usual rotation on the exchanged rows.
  const h = makeHyperbolic(x2, x1);
  const apply = applier(routine, (x, y) => {
    swap(x, y);
    applyHyperbolic({ ...h, c: -h.c, s: -h.s }, form, x, y);
  });
  return { c: h.s, s: h.c, r: -h.r, signature: [signature[1], signature[0]], apply };
}

/** The rotation [c −s; −s c] with c² − s² = 1 that clears x₂. It needs |x₁| > |x₂|. */
export function hyperbolicRotation(
  x1: number,
  x2: number,
  options?: { method?: RotationForm },
): PlaneRotation {
  const routine = 'hyperbolicRotation';
  checkDominant(routine, readNumber(routine, 'x1', x1), readNumber(routine, 'x2', x2));
  return rotationFor(routine, x1, x2, [1, -1], options);
}

/**
 * The rotation that clears x₂ and preserves the form of a signature: Givens' if its signs agree, and
 * otherwise a hyperbolic one, which exchanges them if |x₁| < |x₂| and does not exist if |x₁| = |x₂|.
 */
export function unifiedRotation(
  x1: number,
  x2: number,
  signature: Signature,
  options?: { method?: RotationForm },
): PlaneRotation {
  const routine = 'unifiedRotation';
  readNumber(routine, 'x1', x1);
  readNumber(routine, 'x2', x2);
  return rotationFor(routine, x1, x2, readSignature(routine, signature), options);
}

type FastStep = [scales: [number, number], act: (x: Vector, y: Vector) => void];

/** Of the two forms, that which shrinks the scales by at most √2. */
function fastGivens(x1: number, x2: number, d1: number, d2: number): FastStep {
  if (Math.abs(d1 * x1) >= Math.abs(d2 * x2)) {
    const ratio = x2 === 0 ? 0 : x2 / x1;
    const tangent = ratio * (d2 / d1);
    const c = 1 / hypot(1, tangent);
    return [[c * d1, c * d2], (x, y) => transformPair(x, y, 1, tangent * (d2 / d1), -ratio, 1)];
  }
  const ratio = x1 / x2;
  const cotangent = ratio * (d1 / d2);
  const s = 1 / hypot(1, cotangent);
  return [[s * d2, s * d1], (x, y) => transformPair(x, y, cotangent * (d1 / d2), 1, -1, ratio)];
}

/** Two shears, the second using the result of the first. The smaller scale is the one to grow. */
function fastHyperbolic(x1: number, x2: number, d1: number, d2: number): FastStep {
  const { c, s } = makeHyperbolic(d1 * x1, d2 * x2);
  if (Math.abs(d1) <= Math.abs(d2)) {
    const shear = (x: Vector, y: Vector): void => {
      addScaled(-(d2 / d1) * (s / c), y, x);
      addScaled(-(d1 / d2) * c * s, x, y);
    };
    return [[c * d1, d2 / c], shear];
  }
  const shear = (x: Vector, y: Vector): void => {
    addScaled(-(d1 / d2) * (s / c), x, y);
    addScaled(-(d2 / d1) * c * s, y, x);
  };
  return [[d1 / c, c * d2], shear];
}

/**
 * A rotation at two multiplications a column, which clears x₂ in rows that are kept apart from their
 * `scales`. It is Givens' or, if the signs of the signature differ, hyperbolic.
 */
export function fastRotation(
  x1: number,
  x2: number,
  scales: readonly [number, number],
  signature: Signature = [1, 1],
): FastRotation {
  const routine = 'fastRotation';
  readNumber(routine, 'x1', x1);
  readNumber(routine, 'x2', x2);
  const [d1, d2] = readReals(routine, 'scales', scales, 2);
  if (d1 === 0 || d2 === 0) throw new ArgumentError(routine, 'scales', 'must not hold a zero');
  const [first, second] = readSignature(routine, signature);
  if (![d1 * x1, d2 * x2, d1 / d2, d2 / d1].every(Number.isFinite))
    throw new OverflowError(routine, 'the scales are too large or too far apart for float64');
  if (first !== second) checkDominant(routine, d1 * x1, d2 * x2);
  const [next, act] = (first === second ? fastGivens : fastHyperbolic)(x1, x2, d1, d2);
  return { scales: next, apply: applier(routine, act) };
}
