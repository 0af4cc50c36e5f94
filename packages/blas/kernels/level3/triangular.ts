/**
 * B ← α·L⁻¹·B and B ← α·L·B for a lower triangle of order up to 256. Vectors run across the columns
 * of B, so each step is a tile of a product followed by a small triangle in registers.
 */
import {
  type Context,
  constant,
  demand,
  type Element,
  inout,
  input,
  kernel,
  loop,
  type MatrixView,
  type Pointer,
  procedure,
  range,
  roundUp,
  scratch,
  type Value,
  variable,
  when,
} from '@mathkern/kernelgen';
import { packer, unpacker } from './packing.js';
import { packedRight, tileProduct } from './tile.js';
import { type Tiling, tilingOf } from './tiling.js';

const MAX_ORDER = 256;

/** Packs L by slivers of rows, each out to its diagonal block. Rows past the end are the identity's. */
function trianglePacker({ field }: Context, { cols: width }: Tiling) {
  const { parts } = field;
  const pack = packer(field, width);
  return procedure((l: MatrixView, isUnit: Value, packed: Pointer, padded: Value) => {
    loop(0, l.rows, width, (r) => {
      const rows = l.rows.sub(r).min(width);
      const sliver = packed.at(r.mul(padded).mul(parts));
      pack(l.block(r, 0, rows, r), sliver);
      const corner = sliver.at(r.mul(width * parts));
      loop(0, width, 1, (i) => {
        loop(0, i.add(1), 1, (j) => {
          const place = corner.at(j.mul(width).add(i).mul(parts));
          when(
            i.lt(rows).and(j.lt(i).or(isUnit.not())),
            () =>
              field.store(place, field.conjugateBy(field.load(l.at(r.add(i), r.add(j))), l.sign)),
            () => field.store(place, field.select(i.eq(j), field.constant(1), field.constant(0))),
          );
        });
      });
    });
  });
}

interface Step {
  alpha: Element;
  isUnit: Value;
  sign: Value;
  /** The first row of the step, its sliver of L, and the packed columns of B. */
  r: Value;
  sliver: Pointer;
  panel: Pointer;
}

function stepProcedure(context: Context, tiling: Tiling, isSolve: boolean): (step: Step) => void {
  const { field } = context;
  const { parts, lanes } = field;
  const rowSize = tiling.rows * parts;

  return procedure(({ alpha, isUnit, sign, r, sliver, panel }: Step) => {
    const right = packedRight(field, sliver, tiling.cols);
    const sums = tileProduct(context, tiling.vectors, { start: panel, step: rowSize }, right, r, [
      constant(field.real, 1),
      sign,
    ]);
    const [own, corner] = [panel.at(r.mul(rowSize)), sliver.at(r.mul(tiling.cols * parts))];
    const entry = (i: number, j: number): Element =>
      field.load(corner.at((j * tiling.cols + i) * parts));
    const places = (i: number): Pointer[] =>
      range(tiling.vectors).map((v) => own.at(i * rowSize + v * lanes));
    const addBelow = (j: number, packs: Value[], first: number): void => {
      for (const i of range(tiling.cols).slice(first)) {
        const factor = field.factor(entry(i, j));
        sums[i] = sums[i].map((sum, v) => field.addScaledPack(factor, packs[v], sum));
      }
    };
    for (const j of range(tiling.cols)) {
      const given = places(j).map((place) => place.loadVector());
      if (!isSolve) addBelow(j, given, j);
      const scale = field.factor(alpha);
      const results = given.map((pack, v) =>
        variable(
          isSolve
            ? field.scalePack(scale, pack).sub(sums[j][v])
            : field.scalePack(scale, sums[j][v]),
        ),
      );
      if (isSolve) {
        when(isUnit.not(), () => {
          const divide = field.divider(entry(j, j));
          for (const result of results) result.set(divide(result));
        });
        addBelow(j, results, j + 1);
      }
      for (const [v, place] of places(j).entries()) place.store(results[v]);
    }
  });
}

const triangularKernel = (isSolve: boolean) =>
  kernel(
    {
      params: { alpha: 'scalar', l: input.matrix(), isUnit: 'boolean', b: inout.matrix() },
      parallel: true,
      plainBelow: false,
    },
    ({ alpha, l, isUnit, b }, context) => {
      const { field } = context;
      const tiling = tilingOf(context);
      demand(l.rows.eq(b.rows), l.cols.eq(b.rows), b.rows.le(MAX_ORDER));
      const most = MAX_ORDER + tiling.cols;
      const rowSize = tiling.rows * field.parts;
      const triangle = scratch(field.real, most * most * field.parts);
      const panel = scratch(field.real, most * rowSize);
      const [pack, unpack] = [packer(field, tiling.rows), unpacker(field, tiling.rows)];
      const step = stepProcedure(context, tiling, isSolve);

      const padded = roundUp(b.rows, tiling.cols);
      trianglePacker(context, tiling)(l, isUnit, triangle, padded);
      const [left, right] = context.share(b.cols, tiling.rows);
      loop(left, right, tiling.rows, (j) => {
        const columns = b.block(0, j, b.rows, right.sub(j).min(tiling.rows)).transpose();
        pack(columns, panel);
        loop(b.rows.mul(rowSize), padded.mul(rowSize), field.lanes, (at) =>
          panel.at(at).store(field.zeroPack()),
        );
        loop(0, padded, tiling.cols, (done) => {
          const r = isSolve ? done : padded.sub(tiling.cols).sub(done);
          step({
            alpha,
            isUnit,
            sign: l.sign,
            r,
            sliver: triangle.at(r.mul(padded).mul(field.parts)),
            panel,
          });
        });
        unpack(columns, panel);
      });
    },
  );

export const solveLower = triangularKernel(true);
export const multiplyLower = triangularKernel(false);
