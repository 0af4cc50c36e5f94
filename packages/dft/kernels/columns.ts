import {
  constant,
  cursor,
  demand,
  index,
  input,
  kernel,
  loop,
  MatrixView,
  output,
  type Pointer,
  roundUp,
  scratch,
  select,
  type Value,
  when,
} from '@mathkern/kernelgen';
import { stripWidth } from './strip.js';
import { MAX_LENGTH, memoryFor, stripsTransform } from './strips-transform.js';

/** The longest column, and factor of it, that one task splits in its own scratch memory. */
const MAX_SPLIT_LENGTH = 2 ** 17;
const MAX_SPLIT_FACTOR = 2048;

function selectPointer(condition: Value, yes: Pointer, no: Pointer): Pointer {
  const chosen = cursor(no);
  when(condition, () => chosen.set(yes));
  return chosen;
}

function selectView(condition: Value, yes: MatrixView, no: MatrixView): MatrixView {
  const [rows, cols, rowStride, colStride, sign] = (
    ['rows', 'cols', 'rowStride', 'colStride', 'sign'] as const
  ).map((key) => select(condition, yes[key], no[key]));
  return new MatrixView(
    selectPointer(condition, yes.start, no.start),
    rows,
    cols,
    rowStride,
    colStride,
    sign,
    2,
  );
}

/**
 * The forward transform of each column, times `scale`. Source and target may be the same view.
 *
 * With `factor` 1, `roots` holds exp(−2πi·k/n), and any `twiddles` take the place of `scale`.
 * Otherwise each column is split as factor × n/factor, and `roots` holds those of both lengths.
 */
export const transformColumns = kernel(
  {
    precisions: 'cz',
    params: {
      source: input.matrix(),
      target: output.matrix(),
      scale: 'real',
      factor: 'integer',
      roots: input.vector(),
      twiddles: input.vector(),
    },
    parallel: true,
    plainBelow: false,
  },
  ({ source, target, scale, factor, roots, twiddles }, context) => {
    const { field } = context;
    const width = stripWidth(field);
    const n = source.rows;
    demand(n.gt(0), factor.gt(0), target.rows.eq(n), target.cols.eq(source.cols));
    demand(n.rem(factor).eq(0), roots.isContiguous(), twiddles.isContiguous());
    const [isSplit, other] = [factor.gt(1), n.div(factor)];
    const hasTwiddles = twiddles.length.gt(0);
    const twiddledColumns = twiddles.length
      .div(select(isSplit, factor, n))
      .div(width)
      .mul(width);
    when(
      isSplit,
      () => {
        demand(n.le(MAX_SPLIT_LENGTH), factor.max(other).le(MAX_SPLIT_FACTOR));
        demand(roots.length.eq(factor.add(other)), twiddledColumns.ge(other));
      },
      () =>
        demand(
          n.le(MAX_LENGTH),
          roots.length.eq(n),
          hasTwiddles.not().or(twiddledColumns.ge(source.cols)),
        ),
    );

    const memory = scratch(field.real, memoryFor(width, MAX_LENGTH));
    const transform = stripsTransform(context, memory);
    const one = constant(field.real, 1);
    // An odd number of strips from row to row spreads the rows over the cache sets.
    const pitch = roundUp(factor, width).or(width);
    const middle = new MatrixView(
      memory.at(memoryFor(width, MAX_SPLIT_FACTOR)),
      factor,
      other,
      index(1),
      pitch,
      one,
      2,
    );
    const folded = (matrix: MatrixView, j: Value, rows: Value, cols: Value): MatrixView =>
      new MatrixView(
        matrix.at(0, j),
        rows,
        cols,
        matrix.rowStride.mul(cols),
        matrix.rowStride,
        matrix.sign,
        2,
      );

    const [byStrips, byColumns] = [context.share(source.cols, width), context.share(source.cols)];
    const [left, right] = byStrips.map((edge, i) => select(isSplit, byColumns[i], edge));
    const own = (matrix: MatrixView): MatrixView => matrix.block(0, left, n, right.sub(left));
    // One loop serves all three kinds of job, so that the passes are generated once.
    loop(0, select(isSplit, right.sub(left).mul(2), 1), 1, (job) => {
      const [j, isFirst] = [left.add(job.div(2)), job.rem(2).eq(0)];
      transform({
        source: selectView(
          isSplit,
          selectView(isFirst, folded(source, j, factor, other), middle.transpose()),
          own(source),
        ),
        target: selectView(
          isSplit,
          selectView(isFirst, middle, folded(target, j, other, factor)),
          own(target),
        ),
        scale,
        roots: roots.adjacent(select(isFirst, 0, factor)),
        isTwiddled: hasTwiddles.and(isFirst),
        twiddles: twiddles.adjacent(select(isSplit, 0, left.mul(n))),
      });
    });
  },
);
