/** Moves numbers into and out of large fronts. The tasks take turns at runs of columns. */
import {
  type Context,
  demand,
  inout,
  input,
  kernel,
  loop,
  output,
  type Value,
} from '@mathkern/kernelgen';
import {
  clear,
  demandIndices,
  extendColumn,
  firstRow,
  PRECISIONS,
  packColumn,
  packedBefore,
  tail,
} from './dense.js';

const RUN = 16;

function eachColumn({ task, tasks }: Context, cols: Value, body: (j: Value) => void): void {
  loop(task.mul(RUN), cols, tasks.mul(RUN), (first) =>
    loop(first, first.add(RUN).min(cols), 1, body),
  );
}

const COMMON = { precisions: PRECISIONS, parallel: true, plainBelow: false } as const;

export const clearFront = kernel(
  { ...COMMON, params: { front: inout.matrix(), isLower: 'boolean' } },
  ({ front, isLower }, context) => {
    demand(front.rowStride.eq(1), front.rows.eq(front.cols));
    eachColumn(context, front.cols, (j) =>
      clear(context.field, tail(front.column(j), firstRow({ rows: front.rows, isLower }, j))),
    );
  },
);

/** Adds a packed block to the rows and columns `places` of the front. */
export const extendAdd = kernel(
  {
    ...COMMON,
    params: {
      front: inout.matrix(),
      packed: input.vector(),
      places: input.vector('integer'),
      isLower: 'boolean',
    },
  },
  ({ front, packed, places, isLower }, context) => {
    const rows = places.length;
    demand(
      front.rowStride.eq(1),
      front.rows.eq(front.cols),
      packed.stride.eq(1),
      places.stride.eq(1),
    );
    demand(packedBefore({ rows, isLower }, rows).eq(packed.length));
    demandIndices(places, front.rows);
    eachColumn(context, rows, (j) =>
      extendColumn(context.field, front, places, isLower, packed, j),
    );
  },
);

export const pack = kernel(
  { ...COMMON, params: { block: input.matrix(), packed: output.vector(), isLower: 'boolean' } },
  ({ block, packed, isLower }, context) => {
    demand(packed.stride.eq(1), isLower.not().or(block.rows.eq(block.cols)));
    demand(packedBefore({ rows: block.rows, isLower }, block.cols).eq(packed.length));
    eachColumn(context, block.cols, (j) => packColumn(context.field, block, isLower, packed, j));
  },
);
