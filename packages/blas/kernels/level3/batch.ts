/** Many small products of one shape. Each is a few register tiles, with no blocking around them. */
import {
  demand,
  index,
  inout,
  input,
  kernel,
  loop,
  MatrixView,
  range,
  scratch,
  type Value,
  type VectorView,
  when,
} from '@mathkern/kernelgen';
import { packer } from './packing.js';
import { tileProduct } from './tile.js';

const MAX_DEPTH = 128;

/** The matrices of a batch, each `step` elements after the last, which must all lie in `storage`. */
function itemsOf(
  storage: VectorView,
  [rows, cols, count]: Value[],
  [rowStride, colStride, step]: Value[],
): (item: Value) => MatrixView {
  const reaches = [rows.sub(1).mul(rowStride), cols.sub(1).mul(colStride), count.sub(1).mul(step)];
  demand(storage.stride.eq(1));
  for (const reach of reaches) demand(reach.ge(0), reach.lt(storage.length));
  demand(reaches.reduce((sum, reach) => sum.add(reach)).lt(storage.length));
  const { sign, parts } = storage;
  return (item) =>
    new MatrixView(storage.adjacent(item.mul(step)), rows, cols, rowStride, colStride, sign, parts);
}

/** Cᵢ ← α·Aᵢ·Bᵢ + β·Cᵢ, for column-major Cᵢ that are not conjugated. Tasks split the batch. */
export const productBatch = kernel(
  {
    params: {
      count: 'integer',
      m: 'integer',
      n: 'integer',
      k: 'integer',
      alpha: 'scalar',
      a: input.vector(),
      aRowStride: 'integer',
      aColStride: 'integer',
      aStep: 'integer',
      b: input.vector(),
      bRowStride: 'integer',
      bColStride: 'integer',
      bStep: 'integer',
      beta: 'scalar',
      c: inout.vector(),
      cColStride: 'integer',
      cStep: 'integer',
    },
    parallel: true,
    plainBelow: false,
  },
  (args, context) => {
    const { field } = context;
    const { packSize, parts } = field;
    const { count, m, n, k, alpha, beta } = args;
    demand(count.gt(0), m.gt(0), n.gt(0), k.gt(0), k.le(MAX_DEPTH));
    // Bounds the work by the size of C.
    demand(args.cColStride.gt(0), args.cStep.gt(0));
    const aOf = itemsOf(args.a, [m, k, count], [args.aRowStride, args.aColStride, args.aStep]);
    const bOf = itemsOf(args.b, [k, n, count], [args.bRowStride, args.bColStride, args.bStep]);
    const cOf = itemsOf(args.c, [m, n, count], [index(1), args.cColStride, args.cStep]);
    const [height, width] = [2 * packSize, 4 / parts];
    const sliver = scratch(field.real, height * MAX_DEPTH * parts);
    const pack = packer(field, height);
    const [scale, keep] = [field.factor(alpha), field.factor(beta)];
    const isOverwritten = field.equals(beta, 0);

    /** The rows of C that the sliver gives. They fill all vectors but perhaps the last. */
    const updateRows = (vectors: number, b: MatrixView, c: MatrixView): void =>
      loop(0, n, width, (j) => {
        const left = { start: sliver, step: height * parts };
        const columns = range(width).map((t) => b.at(0, j.add(t).min(n.sub(1))));
        const right = { columns, step: b.rowStride.mul(parts) };
        const sums = tileProduct(context, vectors, left, right, k, [args.a.sign, b.sign]);
        const write = (v: number, size?: Value): void => {
          for (const t of range(width)) {
            when(j.add(t).lt(n), () => {
              const place = c.at(0, j.add(t)).at(v * field.lanes);
              const product = field.scalePack(scale, sums[t][v]);
              when(
                isOverwritten,
                () => field.storePack(place, product, size),
                () =>
                  field.storePack(
                    place,
                    field.addScaledPack(keep, field.loadPack(place, size), product),
                    size,
                  ),
              );
            });
          }
        };
        const last = vectors - 1;
        for (const v of range(last)) write(v);
        const rest = c.rows.sub(last * packSize);
        if (packSize === 1) write(last);
        else
          when(
            rest.eq(packSize),
            () => write(last),
            () => write(last, rest),
          );
      });

    loop(...context.share(count), 1, (item) => {
      const [a, b, c] = [aOf(item), bOf(item), cOf(item)];
      loop(0, m, height, (i) => {
        const rows = m.sub(i).min(height);
        pack(a.block(i, 0, rows, k), sliver);
        const target = c.block(i, 0, rows, n);
        when(
          rows.gt(packSize),
          () => updateRows(2, b, target),
          () => updateRows(1, b, target),
        );
      });
    });
  },
);
