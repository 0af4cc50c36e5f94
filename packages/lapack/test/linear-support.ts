/** Test matrices in every storage form, and one way to call the routines for each. */
import { abs, type FloatArray, type Precision, rounded } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import { Dense, expectClose, type Random, Stored } from '@mathkern/testing';

type P = Precision<FloatArray>;

export const routine = (p: P, name: string) => lapack[p.letter + name];
export const reals = (p: P, length: number) => new p.ArrayType(length);

export const roundedTo = (p: P, a: Dense): Dense =>
  a.map(({ re, im }) => ({ re: rounded(p, re), im: rounded(p, im) }));

export const mirrored = (a: Dense, isHermitian: boolean): Dense =>
  isHermitian ? a.adjoint() : a.transpose();

export function randomSymmetric(p: P, n: number, isHermitian: boolean, random: Random): Dense {
  const a = Dense.random(p, n, n, random);
  return roundedTo(p, a.plus(mirrored(a, isHermitian)));
}

export function oneNorm(a: Dense): number {
  const sums = Array.from({ length: a.cols }, (_, j) =>
    Array.from({ length: a.rows }, (_, i) => abs(a.get(i, j))).reduce((sum, x) => sum + x, 0),
  );
  return Math.max(0, ...sums);
}

/** The arguments that stand for a matrix, and the matrix that they hold now, with zeros elsewhere. */
export interface Held {
  args: unknown[];
  read(): Dense;
}

/** Full storage, with NaN outside the band. */
export function inFull(p: P, a: Dense, below = Infinity, above = Infinity): Held {
  const stored = new Stored(
    p,
    a.map((x, i, j) => (i - j <= below && j - i <= above ? x : Number.NaN)),
  );
  return { args: [stored.data, stored.ld], read: () => stored.read().band(below, above) };
}

/** Band storage, with NaN in its corners and in `room` more rows on top. */
export function inBand(p: P, a: Dense, below: number, above: number, room = 0): Held {
  const top = above + room;
  const stored = new Stored(
    p,
    Dense.of(top + below + 1, a.cols, (k, j) =>
      k >= room && k - top + j >= 0 && k - top + j < a.rows ? a.get(k - top + j, j) : Number.NaN,
    ),
  );
  return {
    args: [stored.data, stored.ld],
    read() {
      const rows = stored.read();
      return a.map((_, i, j) => (i - j <= below && j - i <= top ? rows.get(top + i - j, j) : 0));
    },
  };
}

function inPacked(p: P, a: Dense, uplo: string): Held {
  const at = (i: number, j: number): number =>
    i + (uplo === 'U' ? (j * (j + 1)) / 2 : (j * (2 * a.rows - j - 1)) / 2);
  const isStored = (i: number, j: number): boolean => (uplo === 'U' ? i <= j : i >= j);
  const column = new Dense((a.rows * (a.rows + 1)) / 2, 1);
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) if (isStored(i, j)) column.set(at(i, j), 0, a.get(i, j));
  const stored = new Stored(p, column);
  return {
    args: [stored.data],
    read() {
      const now = stored.read();
      return a.map((_, i, j) => (isStored(i, j) ? now.get(at(i, j), 0) : 0));
    },
  };
}

export type Storage = 'full' | 'packed' | 'band';

export function inTriangle(p: P, storage: Storage, a: Dense, uplo: string, width = Infinity): Held {
  const [below, above] = uplo === 'U' ? [0, width] : [width, 0];
  if (storage === 'packed') return inPacked(p, a, uplo);
  return (storage === 'band' ? inBand : inFull)(p, a, below, above);
}

/** The diagonals (i, i + k) as arrays. A Hermitian matrix has a real main one. */
export function inDiagonals(p: P, a: Dense, offsets: number[], isHermitian = false): FloatArray[] {
  return offsets.map((k) => {
    const diagonal = Dense.of(Math.max(0, a.rows - Math.abs(k)), 1, (i) =>
      a.get(i + Math.max(0, -k), i + Math.max(0, k)),
    );
    return k === 0 && isHermitian ? p.ArrayType.from(diagonal.re) : new Stored(p, diagonal).data;
  });
}

/** Asserts a normwise backward error of a few roundoffs. */
export function expectSolves(p: P, a: Dense, x: Dense, b: Dense): void {
  expectClose(p, a.times(x), b, 16 + a.rows / 2, oneNorm(a.transpose()) * x.maxAbs());
}

/** A kind of matrix in one storage form. */
export interface Form {
  /** The two letters after the precision's. */
  prefix: string;
  /** A random matrix of this kind. */
  matrix(n: number): Dense;
  /** The arguments before n, between n and nrhs, and those for A and for its factors. */
  options: string[];
  widths: number[];
  hold(a: Dense): unknown[];
  holdForFactors(a: Dense): unknown[];
  isGeneral: boolean;
  isPositive: boolean;
  /** The arguments `equed` and the scales, for the drivers that equilibrate. */
  scales(n: number): unknown[];
}

const pivots = (a: Dense): Int32Array => new Int32Array(a.rows);

function generalForms(p: P, random: Random): Form[] {
  const common = {
    options: [],
    widths: [],
    isGeneral: true,
    isPositive: false,
    scales: (n) => ['N', reals(p, n), reals(p, n)],
  };
  // The shift keeps the condition moderate, and still leaves exchanges to make.
  const banded = (below: number, above: number) => (n: number) =>
    roundedTo(
      p,
      Dense.random(p, n, n, random)
        .band(below, above)
        .plus(Dense.of(n, n, (i, j) => ((i ^ 1) === j || (i === j && i === n - 1) ? 3 : 0))),
    );
  const band = (below: number, above: number): Form => ({
    ...common,
    prefix: 'gb',
    widths: [below, above],
    matrix: banded(below, above),
    hold: (a) => inBand(p, a, below, above).args,
    holdForFactors: (a) => [...inBand(p, a, below, above, below).args, pivots(a)],
  });
  return [
    {
      ...common,
      prefix: 'ge',
      matrix: banded(Infinity, Infinity),
      hold: (a) => inFull(p, a).args,
      holdForFactors: (a) => [...inFull(p, a).args, pivots(a)],
    },
    band(3, 2),
    band(34, 5),
    {
      ...common,
      prefix: 'gt',
      matrix: banded(1, 1),
      scales: () => [],
      hold: (a) => inDiagonals(p, a, [-1, 0, 1]),
      holdForFactors: (a) => [...inDiagonals(p, a, [-1, 0, 1, 2]), pivots(a)],
    },
  ];
}

function positiveForms(p: P, random: Random): Form[] {
  const dominant = (width: number) => (n: number) => {
    const a = randomSymmetric(p, n, true, random).band(width, width);
    return roundedTo(p, a.plus(Dense.identity(n).scaled(oneNorm(a) + 0.5)));
  };
  const common = { isGeneral: false, isPositive: true, scales: (n) => ['N', reals(p, n)] };
  const form = (prefix: string, storage: Storage, uplo: string, width = Infinity): Form => {
    const hold = (a: Dense) => inTriangle(p, storage, a, uplo, width).args;
    return {
      ...common,
      prefix,
      options: [uplo],
      widths: storage === 'band' ? [width] : [],
      matrix: dominant(width),
      hold,
      holdForFactors: hold,
    };
  };
  const hold = (a: Dense) => inDiagonals(p, a, [0, -1], true);
  return [
    ...['L', 'U'].flatMap((uplo) => [
      form('po', 'full', uplo),
      form('pp', 'packed', uplo),
      form('pb', 'band', uplo, 4),
      form('pb', 'band', uplo, 35),
    ]),
    {
      ...common,
      prefix: 'pt',
      options: [],
      widths: [],
      matrix: dominant(1),
      scales: () => [],
      hold,
      holdForFactors: hold,
    },
  ];
}

function indefiniteForms(p: P, random: Random): Form[] {
  return (p.isComplex ? ['sy', 'sp', 'he', 'hp'] : ['sy', 'sp']).flatMap((prefix) =>
    ['L', 'U'].map((uplo) => {
      const hold = (a: Dense) => inTriangle(p, prefix[1] === 'p' ? 'packed' : 'full', a, uplo).args;
      return {
        prefix,
        options: [uplo],
        widths: [],
        isGeneral: false,
        isPositive: false,
        matrix: (n) => randomSymmetric(p, n, prefix[0] === 'h', random),
        scales: () => [],
        hold,
        holdForFactors: (a) => [...hold(a), pivots(a)],
      };
    }),
  );
}

/** Each form, with a label. */
export const formsOf = (p: P, random: Random): [string, Form][] =>
  [generalForms, positiveForms, indefiniteForms]
    .flatMap((forms) => forms(p, random))
    .map((form) => [[form.prefix, ...form.options, ...form.widths].join(' '), form]);
