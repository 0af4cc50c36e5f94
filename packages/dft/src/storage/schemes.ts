/** The ways in which a signal or a spectrum is stored, each as a list of rectangular pieces. */
import { type Span, span } from '../grid.js';
import { type PackedFormat, packingOf } from './packing.js';

/** Real or imaginary parts of some values, and where they lie. Spans cover the last axes. */
export interface Piece {
  /** Null for stored zeros. */
  values: Span[] | null;
  part: 0 | 1;
  stored: Span[];
  /** Which array holds it, or in an array of complex numbers, which part. */
  slot: 0 | 1;
}

export interface Scheme {
  arrays: 1 | 2;
  /** Whether strides count complex numbers. */
  holdsComplex: boolean;
  /** The box that the stored numbers lie in. */
  box: number[];
  /** Null if the values are stored as they are. */
  pieces: Piece[] | null;
  /** Whether adjacent reals along the last axis are the complex values. */
  isPaired?: boolean;
  /** Terms of the last axis for which only the upper half of the first axis is stored. */
  mirroredColumns?: number[];
}

const PARTS = [0, 1] as const;
const at = (position: number): Span => span(position, 1);

export const asItIs = (shape: number[], holdsComplex: boolean): Scheme => ({
  arrays: 1,
  holdsComplex,
  box: shape,
  pieces: null,
});

/** Real parts in one array and imaginary parts in another. */
export function splitArrays(shape: number[]): Scheme {
  return {
    arrays: 2,
    holdsComplex: false,
    box: shape,
    pieces: PARTS.map((part) => ({ values: [], part, stored: [], slot: part })),
  };
}

/** Complex numbers as pairs of reals along the last axis, whose stride also parts the two. */
export function pairsOfReals(shape: number[]): Scheme {
  const n = shape[shape.length - 1];
  const pieces = PARTS.map(
    (part): Piece => ({ values: [], part, stored: [span(part, n, 2)], slot: 0 }),
  );
  return { arrays: 1, holdsComplex: false, box: shape.with(-1, 2 * n), pieces, isPaired: true };
}

/** Reals as complex numbers with zero imaginary parts. */
export function realsAsComplex(shape: number[]): Scheme {
  const pieces = PARTS.map(
    (slot): Piece => ({ values: slot === 0 ? [] : null, part: 0, stored: [], slot }),
  );
  return { arrays: 1, holdsComplex: true, box: shape, pieces };
}

/** The pieces of a packed line, with the spans of any later axes given. */
function linePieces(format: PackedFormat, n: number, values: Span[], stored: Span[]): Piece[] {
  const { edges, inner, parts, zeros } = packingOf(format, n);
  const piece = (terms: Span | null, part: 0 | 1, place: Span): Piece => ({
    values: terms && [terms, ...values],
    part,
    stored: [place, ...stored],
    slot: 0,
  });
  return [
    ...edges.map(({ term, position }) => piece(at(term), 0, at(position))),
    ...PARTS.map((part) => piece(inner, part, parts[part])),
    ...zeros.map((position) => piece(null, 0, at(position))),
  ];
}

/**
 * The spectrum of a real signal of one or two dimensions. In two, each row is packed; the columns of
 * its real terms are themselves spectra of real sequences, and are packed in the same way.
 */
export function packed(format: PackedFormat, lengths: number[]): Scheme {
  const n = lengths[lengths.length - 1];
  const row = packingOf(format, n);
  if (lengths.length === 1)
    return {
      arrays: 1,
      holdsComplex: false,
      box: [row.length],
      pieces: linePieces(format, n, [], []),
    };

  const m = lengths[0];
  const height = packingOf(format, m).length;
  const everyRow = span(0, m);
  const pieces = [
    ...row.edges.flatMap(({ term, position }) => linePieces(format, m, [at(term)], [at(position)])),
    ...PARTS.map(
      (part): Piece => ({
        values: [everyRow, row.inner],
        part,
        stored: [everyRow, row.parts[part]],
        slot: 0,
      }),
    ),
    ...row.zeros.map(
      (position): Piece => ({
        values: null,
        part: 0,
        stored: [format === 'ccs' && position === 1 ? span(0, height) : everyRow, at(position)],
        slot: 0,
      }),
    ),
  ];
  const box = row.zeros.length > 0 ? [height, n + 2] : lengths;
  return {
    arrays: 1,
    holdsComplex: false,
    box,
    pieces,
    mirroredColumns: row.edges.map(({ term }) => term),
  };
}
