/** The four updates of A = Q·R and D = Qᴴ·B (Hammarling and Lucas). None changes the old factors. */
import { copy, fill, norm2, upperOf } from '@mathkern/blas/internal';
import { hypot, type Precision, staged } from '@mathkern/core/internal';
import {
  convertInto,
  identityView,
  inPrecision,
  type MatrixView,
  ownCopy,
  zeroView,
} from '../../views.js';
import { product, stacked } from '../blocks.js';
import { reduceBand, reducePanel, reduceSpike } from './reductions.js';

export interface QRState {
  readonly rows: number;
  /** m×m, or null if it is not kept. */
  readonly q: MatrixView | null;
  /** min(m, n)×n. */
  readonly r: MatrixView;
  /** Qᴴ·B. Without Q, only the rows beside R. */
  readonly d: MatrixView;
  /** For each column of Qᴴ·B, the norm of the rows that `d` lacks. */
  readonly dropped: readonly number[];
}

export type FullQRState = QRState & { readonly q: MatrixView };

/** For each column of B, the norm of the rows of Qᴴ·B below R. */
export const residualNorms = ({ r, d, dropped }: QRState): number[] =>
  dropped.map((norm, j) => hypot(norm, norm2(d.column(j, r.rows))));

/** Drops the rows of zeros under R and, without Q, those of D that only count by their norm. */
function trimmed(state: QRState): QRState {
  const rows = Math.min(state.rows, state.r.cols);
  const top = state.r.rowRange(0, rows);
  const cut = { ...state, r: state.r.rows > 2 * rows ? ownCopy(top) : top };
  if (state.q) return cut;
  return { ...cut, d: ownCopy(state.d.rowRange(0, rows)), dropped: residualNorms(cut) };
}

export const withoutQ = (state: QRState): QRState => trimmed({ ...state, q: null });

export const promoted = <S extends QRState>(state: S, precision: Precision): S => ({
  ...state,
  q: state.q && inPrecision(state.q, precision),
  r: inPrecision(state.r, precision),
  d: inPrecision(state.d, precision),
});

export function factored(a: MatrixView, b: MatrixView, keepsQ: boolean): QRState {
  const [r, d] = [ownCopy(a), ownCopy(b)];
  const q = keepsQ ? identityView(a.precision, a.rows) : null;
  staged([], [r, d, q], (r, d, q) => reducePanel(r, r.colRange(r.cols), 0, { d, q }));
  return trimmed({ rows: a.rows, q, r, d, dropped: new Array(b.cols).fill(0) });
}

/** With the p new rows on top, R has p subdiagonals. */
export function withRows(state: QRState, at: number, rows: MatrixView, b: MatrixView): QRState {
  const [m, p] = [state.rows, rows.rows];
  const [r, d] = [stacked(rows, state.r), stacked(b, state.d)];
  const q = state.q && zeroView(r.precision, m + p, m + p);
  if (q && state.q) {
    fill(q.block(at, 0, p, p).diagonal(), 1);
    copy(state.q.rowRange(0, at), q.block(0, p, at));
    copy(state.q.rowRange(at), q.block(at + p, p));
  }
  reduceBand(r, p, 0, { d, q });
  return trimmed({ rows: m + p, q, r, d, dropped: state.dropped });
}

/** The columns to the right of the gap bring `count` subdiagonals with them. */
export function withoutColumns(state: QRState, at: number, count: number): QRState {
  const r = zeroView(state.r.precision, state.r.rows, state.r.cols - count);
  copy(state.r.colRange(0, at), r.colRange(0, at), upperOf(r));
  copy(state.r.colRange(at + count), r.colRange(at), { below: at + count, above: r.cols });
  const [d, q] = [ownCopy(state.d), state.q && ownCopy(state.q)];
  reduceBand(r, count, at, { d, q });
  return trimmed({ ...state, q, r, d });
}

/** @param w Qᴴ times the new columns; overwritten */
export function withRotatedColumns(state: QRState, at: number, w: MatrixView): QRState {
  const [old, p] = [state.r, w.cols];
  const [d, q] = [ownCopy(state.d), state.q && ownCopy(state.q)];
  const below = w.rowRange(old.rows);
  staged([], [below, d, q], (panel, d, q) =>
    reducePanel(panel, panel.colRange(p), old.rows, { d, q }),
  );

  const r = zeroView(w.precision, Math.min(state.rows, old.cols + p), old.cols + p);
  copy(old.colRange(0, at), r.block(0, 0, old.rows, at), upperOf(old));
  copy(w.rowRange(0, r.rows), r.colRange(at, at + p));
  copy(old.colRange(at), r.block(0, at + p, old.rows), { below: at, above: old.cols });
  reduceSpike(r, at, p, { d, q });
  return trimmed({ ...state, q, r, d });
}

export function withColumns(
  state: FullQRState,
  at: number,
  columns: MatrixView,
  keepsQ: boolean,
): QRState {
  // As the right factor, Q is read where it lies and not packed.
  const w = ownCopy(product(columns.adjoint(), state.q).adjoint());
  return withRotatedColumns(keepsQ ? state : { ...state, q: null }, at, w);
}

/**
 * Puts in front of A the unit vectors of the rows that are to go. The leading columns of Q then are
 * those vectors, up to signs, and the factors of what remains split off.
 */
export function withoutRows(state: FullQRState, at: number, count: number): QRState {
  const units = ownCopy(state.q.rowRange(at, at + count).adjoint());
  const wider = withRotatedColumns(state, 0, units) as FullQRState;
  const rows = state.rows - count;
  const q = zeroView(state.q.precision, rows, rows);
  convertInto(wider.q.block(0, count, at), q.rowRange(0, at));
  convertInto(wider.q.block(at + count, count), q.rowRange(at));
  return { ...state, rows, q, r: wider.r.block(count, count), d: wider.d.rowRange(count) };
}
