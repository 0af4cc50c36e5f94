import {
  demand,
  fma,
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
  type Value,
  when,
} from '@mathkern/kernelgen';
import { mover } from './strip-mover.js';

/** Packs in a column of a strip, and its most columns: it stays in the first cache. */
const STRIP_PACKS = 8;
const STRIP_COLS = 64;

/**
 * For each rotation in turn, with x and y the column at its position and the next one:
 * (x, y) ← (c·x + s·y, c·y − conj(s)·x). A few rows at a time meet them all, in an aligned copy.
 */
export const replayRotations = kernel(
  {
    params: {
      a: inout.matrix(),
      positions: input.vector('integer'),
      cosines: input.vector('real'),
      sines: input.vector(),
    },
    parallel: true,
    plainBelow: false,
  },
  ({ a, positions, cosines, sines }, { field, share }) => {
    demand(a.cols.ge(2), a.cols.le(STRIP_COLS));
    demand(cosines.length.eq(positions.length), sines.length.eq(positions.length));
    const [height, width] = [STRIP_PACKS * field.packSize, STRIP_PACKS * field.lanes];
    const buffer = scratch(field.real, width * STRIP_COLS);
    const move = mover(field);
    const log = { positions, cosines, sines, sign: a.sign.mul(sines.sign) };

    const replay = procedure((strip: Pointer, last: Value, own: typeof log) =>
      loop(0, own.positions.length, 1, (k) => {
        // Clamped, since a procedure cannot refuse its arguments.
        const j = own.positions.at(k).load().to('index').max(0).min(last);
        const c = own.cosines.at(k).broadcast();
        const [re, ...im] = field.conjugateBy(field.load(own.sines.at(k)), own.sign);
        const [fromY, fromX] = [field.factor([re, ...im]), field.factor([re.neg(), ...im])];
        const column = strip.at(j.mul(width));
        for (const pack of range(STRIP_PACKS)) {
          const [xAt, yAt] = [0, width].map((next) => column.at(next + pack * field.lanes));
          const [x, y] = [xAt.loadVector(), yAt.loadVector()];
          xAt.store(fma(c, x, field.scalePack(fromY, y)));
          yAt.store(fma(c, y, field.scalePack(fromX, x)));
        }
      }),
    );

    const [top, bottom] = share(a.rows, height);
    loop(top, bottom, height, (i) => {
      const rows = bottom.sub(i).min(height);
      // Stale numbers in the unused rows might be subnormal, and slow.
      when(rows.lt(height), () =>
        loop(0, a.cols.mul(width), field.lanes, (at) => buffer.at(at).store(field.zeroPack())),
      );
      const part = a.block(i, 0, rows, a.cols);
      const strip = new MatrixView(
        buffer,
        rows,
        a.cols,
        index(1),
        index(height),
        a.sign,
        field.parts,
      );
      move(part, strip);
      replay(buffer, a.cols.sub(2), log);
      move(strip, part);
    });
  },
);
