/** Element by element operations on the part of a matrix inside a band. A vector is one column. */
import {
  type Context,
  demand,
  type Field,
  inout,
  input,
  kernel,
  loop,
  loopWhole,
  type MatrixView,
  output,
  range,
  sweep,
  type Value,
  type VectorView,
} from '@mathkern/kernelgen';
import { addColumns, type Band, demandSameShape, rowsInBand } from '@mathkern/kernelgen/patterns';

const BAND = { below: 'integer', above: 'integer' } as const;

const unrollOn = ({ target }: Context): number => (target.family === 'plain' ? 2 : 4);

function eachColumn(
  band: Band,
  matrices: MatrixView[],
  body: (columns: VectorView[]) => void,
): void {
  const [shape, ...others] = matrices;
  for (const other of others) demandSameShape(shape, other);
  loop(0, shape.cols, 1, (j) => {
    const [first, count] = rowsInBand(band, j, shape.rows);
    body(matrices.map((matrix) => matrix.column(j).slice(first, count)));
  });
}

function conjugation(field: Field, sign: Value): (pack: Value) => Value {
  if (!field.isComplex) return (pack) => pack;
  const conjugator = field.conjugator(sign);
  return (pack) => pack.mul(conjugator);
}

export const copy = kernel(
  { params: { from: input.matrix(), to: inout.matrix(), ...BAND } },
  (args, context) => {
    const conjugate = conjugation(context.field, args.from.sign.mul(args.to.sign));
    eachColumn(args, [args.from, args.to], ([from, to]) => {
      sweep(context.field, [from, to], unrollOn(context), (step) =>
        step.store(to, step.load(from).map(conjugate)),
      );
    });
  },
);

/** Copies a row-major matrix to a column-major one, by squares that are transposed in registers. */
export const copyAcross = kernel(
  { params: { from: input.matrix(), to: output.matrix() } },
  ({ from, to }, { field }) => {
    demandSameShape(from, to);
    demand(from.colStride.eq(1), to.rowStride.eq(1));
    const side = field.packSize;
    const sign = from.sign.mul(to.sign);
    const conjugate = conjugation(field, sign);
    const copyElements = (top: Value, bottom: Value, left: Value, right: Value): void =>
      loop(left, right, 1, (j) => {
        loop(top, bottom, 1, (i) =>
          field.store(to.at(i, j), field.conjugateBy(field.load(from.at(i, j)), sign)),
        );
      });
    const STRIP_ROWS = 64;
    loop(0, to.rows, STRIP_ROWS, (top) => {
      const bottom = top.add(STRIP_ROWS).min(to.rows);
      const rest = loopWhole(0, to.cols, side, (j) => {
        const last = loopWhole(top, bottom, side, (i) => {
          const rows = range(side).map((k) => conjugate(from.at(i.add(k), j).loadVector()));
          for (const [k, column] of field.transposePacks(rows).entries())
            to.at(i, j.add(k)).store(column);
        });
        copyElements(last, bottom, j, j.add(side));
      });
      copyElements(top, bottom, rest, to.cols);
    });
  },
);

export const fill = kernel(
  { params: { value: 'scalar', a: inout.matrix(), ...BAND } },
  (args, context) => {
    const { field } = context;
    const [re, im = re] = field.conjugateBy(args.value, args.a.sign);
    const pack = field.pairs(re, im);
    eachColumn(args, [args.a], ([x]) => {
      sweep(field, [x], unrollOn(context), (step) =>
        step.store(
          x,
          range(step.width).map(() => pack),
        ),
      );
    });
  },
);

export const scale = kernel(
  { params: { alpha: 'scalar', a: inout.matrix(), ...BAND } },
  (args, context) => {
    const { field } = context;
    const factor = field.factor(field.conjugateBy(args.alpha, args.a.sign));
    eachColumn(args, [args.a], ([x]) => {
      sweep(field, [x], unrollOn(context), (step) =>
        step.store(
          x,
          step.load(x).map((pack) => field.scalePack(factor, pack)),
        ),
      );
    });
  },
);

/** Scales both parts by a real, so that an infinite part does not spoil the other. */
export const scaleParts = kernel(
  { precisions: 'cz', params: { alpha: 'real', a: inout.matrix(), ...BAND } },
  (args, context) => {
    const factor = args.alpha.splat();
    eachColumn(args, [args.a], ([x]) => {
      sweep(context.field, [x], unrollOn(context), (step) =>
        step.store(
          x,
          step.load(x).map((pack) => pack.mul(factor)),
        ),
      );
    });
  },
);

/** B += α·A, for a B that is not conjugated. */
export const addScaled = kernel(
  { params: { alpha: 'scalar', a: input.matrix(), b: inout.matrix(), ...BAND } },
  (args, context) => {
    eachColumn(args, [args.a, args.b], ([x, y]) =>
      addColumns(context.field, [args.alpha], [x], y, unrollOn(context)),
    );
  },
);

/** y += α·x, for a y that is not conjugated. */
export const addScaledVector = kernel(
  { params: { alpha: 'scalar', x: input.vector(), y: inout.vector() }, parallel: true },
  ({ alpha, x, y }, context) => {
    demand(x.length.eq(y.length));
    const [from, to] = context.share(y.length, 64);
    const [xs, ys] = [x, y].map((vector) => vector.slice(from, to.sub(from)));
    addColumns(context.field, [alpha], [xs], ys, context.target.family === 'wasm' ? 2 : 4);
  },
);

export const swap = kernel(
  { params: { a: inout.matrix(), b: inout.matrix(), ...BAND } },
  (args, context) => {
    const conjugate = conjugation(context.field, args.a.sign.mul(args.b.sign));
    eachColumn(args, [args.a, args.b], ([x, y]) => {
      sweep(context.field, [x, y], 2, (step) => {
        const [xs, ys] = [step.load(x), step.load(y)];
        step.store(x, ys.map(conjugate));
        step.store(y, xs.map(conjugate));
      });
    });
  },
);
