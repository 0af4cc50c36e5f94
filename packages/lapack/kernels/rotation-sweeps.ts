/** Sweeps of real rotations of neighbouring columns. Rows are independent, so tasks split them. */
import {
  cursor,
  demand,
  fma,
  fnma,
  index,
  inout,
  input,
  kernel,
  loop,
  MatrixView,
  type Pointer,
  procedure,
  range,
  scratch,
  select,
  sweep,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { mover } from './strip-mover.js';

const ROTATIONS = {
  a: inout.matrix(),
  cosines: input.vector('real'),
  sines: input.vector('real'),
} as const;

/** Packs in a column of a strip: enough independent chains to hide the latency of a rotation. */
const STRIP_PACKS = 4;
const STRIP_COLS = 8192;

const turn = (c: Value, s: Value, x: Value, y: Value): [Value, Value] => [
  fma(s, y, c.mul(x)),
  fnma(s, x, c.mul(y)),
];

/** One sweep over all columns, a rotation at a time, with the sines multiplied by `sign`. */
export const sweepInPlace = kernel(
  { params: { ...ROTATIONS, sign: 'real' }, parallel: true },
  ({ a, cosines, sines, sign }, { field, share }) => {
    demand(cosines.length.lt(a.cols), sines.length.eq(cosines.length));
    const [top, bottom] = share(a.rows, 16);
    loop(0, cosines.length, 1, (j) => {
      const [c, s] = [cosines.at(j).broadcast(), sines.at(j).load().mul(sign).splat()];
      const [x, y] = [j, j.add(1)].map((k) => a.column(k).slice(top, bottom.sub(top)));
      sweep(field, [x], 1, (step) => {
        const [left, right] = turn(c, s, step.load(x)[0], step.load(y)[0]);
        step.store(x, [left]);
        step.store(y, [right]);
      });
    });
  },
);

function reverseColsIf(condition: Value, a: MatrixView): MatrixView {
  const start = a.at(0, select(condition, a.cols.sub(1), 0));
  const colStride = select(condition, a.colStride.neg(), a.colStride);
  return new MatrixView(start, a.rows, a.cols, a.rowStride, colStride, a.sign, a.parts);
}

/**
 * Many sweeps in one pass over A: a few rows are copied to a strip that stays in cache, and meet all
 * sweeps there. `ends` holds the first and the last column of each sweep, and the rotations are
 * listed in the order of their use.
 */
export const sweepInStrips = kernel(
  { params: { ...ROTATIONS, ends: input.vector('integer') }, parallel: true, plainBelow: false },
  ({ a, cosines, sines, ends }, { field, share }) => {
    demand(a.cols.gt(0), a.cols.le(STRIP_COLS), sines.length.eq(cosines.length));
    const [height, width] = [STRIP_PACKS * field.packSize, STRIP_PACKS * field.lanes];
    const buffer = scratch(field.real, width * STRIP_COLS);
    const packsAt = (column: Pointer): Pointer[] =>
      range(STRIP_PACKS).map((k) => column.at(k * field.lanes));
    const move = mover(field);

    // The column that two successive rotations share stays in registers.
    const chase = procedure((start: Pointer, step: Value, cs: VectorView, ss: VectorView) => {
      const [column, cosine, sine] = [cursor(start), cursor(cs.start), cursor(ss.start)];
      const sign = step.to(field.real).splat();
      const carried = packsAt(column).map((place) => variable(place.loadVector()));
      const distance = step.mul(width);
      loop(0, cs.length, 1, () => {
        const [c, s] = [cosine.broadcast(), sine.broadcast().mul(sign)];
        const next = column.at(distance);
        for (const [k, place] of packsAt(next).entries()) {
          const [done, kept] = turn(c, s, carried[k], place.loadVector());
          packsAt(column)[k].store(done);
          carried[k].set(kept);
        }
        column.set(next);
        cosine.advance(cs.stride);
        sine.advance(ss.stride);
      });
      for (const [k, place] of packsAt(column).entries()) place.store(carried[k]);
    });

    const [top, bottom] = share(a.rows, height);
    loop(top, bottom, height, (i) => {
      const rows = bottom.sub(i).min(height);
      // Stale numbers in the unused rows might be subnormal, and slow.
      when(rows.lt(height), () =>
        loop(0, a.cols.mul(width), field.lanes, (at) => buffer.at(at).store(field.zeroPack())),
      );
      const [part, strip] = [
        a.block(i, 0, rows, a.cols),
        new MatrixView(buffer, rows, a.cols, index(1), index(height), a.sign, field.parts),
      ].map((matrix) => reverseColsIf(a.colStride.lt(0), matrix));
      move(part, strip);
      const used = variable(0);
      loop(1, ends.length, 2, (k) => {
        const [from, to] = [k.sub(1), k].map((at) => ends.at(at).load().to('index'));
        demand(from.ge(0), from.lt(a.cols), to.ge(0), to.lt(a.cols));
        const count = to.sub(from).abs();
        demand(count.le(cosines.length.sub(used)));
        const [cs, ss] = [cosines, sines].map((list) => list.slice(used, count));
        chase(buffer.at(from.mul(width)), select(to.lt(from), -1, 1), cs, ss);
        used.set(used.add(count));
      });
      move(strip, part);
    });
  },
);
