/**
 * Factors whole subtrees of small fronts, each on one thread and within its cache. Every pivot is
 * taken from the diagonal. A subtree in which one fails the test is left to the caller.
 */
import {
  constant,
  cursor,
  demand,
  type Field,
  index,
  inout,
  input,
  kernel,
  loop,
  loopWhile,
  MatrixView,
  output,
  procedure,
  range,
  roundUp,
  scratch,
  select,
  type Value,
  type Variable,
  VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';
import { largestAbs1 } from '@mathkern/kernelgen/patterns';
import {
  addTo,
  clear,
  demandIndices,
  divideBy,
  eliminateWith,
  extendColumn,
  integerAt,
  loadPivot,
  PRECISIONS,
  packColumn,
  packedBefore,
  tail,
} from './dense.js';

/** What fits the scratch memory. The plan of the subtrees keeps to the same limits. */
const LARGEST_ORDER = 256;
const STACK_ELEMENTS = 160_000;
const MOST_FRONTS = 4096;

/** Pivots to an update, and the register tile. Tiles run over the edge of a front, into zeros. */
const BLOCK = 8;
const TILE_PACKS = 2;
const TILE_COLS = 4;

interface Rules {
  isSymmetric: Value;
  isCholesky: Value;
  sign: Value;
  threshold: Value;
  floor: Value;
}

/** Subtracts columns [from, to) times rows [from, to) from all that lies beyond them. */
const trailingUpdate = (field: Field) =>
  procedure((front: MatrixView, from: Value, to: Value, isLower: Value) => {
    const step = front.colStride.mul(field.parts);
    loop(to, front.cols, TILE_COLS, (j) => {
      const columns = range(TILE_COLS).map((c) => front.column(j.add(c)));
      loop(select(isLower, j, to), front.rows, TILE_PACKS * field.packSize, (i) => {
        const sums = columns.map(() => range(TILE_PACKS).map(() => variable(field.zeroPack())));
        const left = cursor(front.column(from).adjacent(i));
        loop(from, to, 1, (p) => {
          const packs = range(TILE_PACKS).map((v) => left.at(v * field.lanes).loadVector());
          for (const [c, column] of columns.entries()) {
            const factor = field.factor(field.load(column.adjacent(p)));
            for (const [v, sum] of sums[c].entries())
              sum.set(field.addScaledPack(factor, packs[v], sum));
          }
          left.advance(step);
        });
        for (const [c, column] of columns.entries()) {
          for (const [v, sum] of sums[c].entries()) {
            const place = column.adjacent(i).at(v * field.lanes);
            place.store(place.loadVector().sub(sum));
          }
        }
      });
    });
  });

/** Makes column k of L and row k of U, which is that of Lᴴ or D·Lᴴ if A is symmetric. */
function eliminateDiagonal(
  field: Field,
  front: MatrixView,
  k: Value,
  [from, to]: Value[],
  rules: Rules,
  failed: Variable,
): void {
  const { isSymmetric, isCholesky, sign } = rules;
  const next = k.add(1);
  const [column, row] = [tail(front.column(k), next), tail(front.row(k), next)];
  const given = loadPivot(field, front.at(k, k), sign);
  const pivot = field.select(isCholesky, [given[0].abs().sqrt(), ...given.slice(1)], given);
  const mirrorColumn = (): void =>
    loop(0, row.length, 1, (j) =>
      field.store(row.at(j), field.conjugateBy(field.load(column.adjacent(j)), sign)),
    );
  field.store(front.at(k, k), pivot);
  when(
    isCholesky,
    () => when(given[0].gt(0).not(), () => failed.set(1)),
    () => {
      const least = rules.threshold.mul(largestAbs1(field, column)).max(rules.floor);
      when(field.abs1(pivot).gt(least).not(), () => failed.set(1));
      when(isSymmetric, mirrorColumn, () =>
        loop(from, k, 1, (p) => {
          const multiplier = field.neg(field.load(front.at(k, p)));
          loop(to, front.cols, 1, (j) => {
            const target = front.column(j);
            addTo(field, target.adjacent(k), field.mul(multiplier, field.load(target.adjacent(p))));
          });
        }),
      );
    },
  );
  divideBy(field, column, pivot);
  when(isCholesky, mirrorColumn);
  loop(next, to, 1, (j) =>
    eliminateWith(field, field.load(front.at(k, j)), column, tail(front.column(j), next)),
  );
}

export const factorSubtrees = kernel(
  {
    precisions: PRECISIONS,
    params: {
      entries: input.vector(),
      entryRows: input.vector('integer'),
      entryCols: input.vector('integer'),
      /** For each front: its pivots, the order of its border, its children and its entries. */
      shapes: input.matrix('integer'),
      /** Where each border lies in the parent's front. */
      places: input.vector('integer'),
      /** For each subtree: its first front, its fronts, its first place, entry, panel and block element. */
      subtrees: input.matrix('integer'),
      failures: inout.vector('integer'),
      panels: output.vector(),
      /** What the root of each subtree leaves for its parent. */
      blocks: output.vector(),
      isSymmetric: 'boolean',
      isCholesky: 'boolean',
      sign: 'real',
      threshold: 'real',
      floor: 'real',
    },
    parallel: true,
    plainBelow: false,
  },
  (args, { field, task, tasks }) => {
    const {
      entries,
      entryRows,
      entryCols,
      shapes,
      places,
      subtrees,
      failures,
      panels,
      blocks,
      isSymmetric,
    } = args;
    demand(shapes.rows.eq(4), subtrees.rows.eq(6), failures.length.eq(subtrees.cols));
    demand(entryRows.length.eq(entries.length), entryCols.length.eq(entries.length));
    demand(places.stride.eq(1), panels.stride.eq(1), blocks.stride.eq(1));
    const one = constant(field.real, 1);
    const vector = (length: number): VectorView =>
      new VectorView(
        scratch(field.real, length * field.parts),
        index(length),
        index(1),
        one,
        field.parts,
      );
    const padding = TILE_PACKS * field.packSize;
    const room = vector((LARGEST_ORDER + 2 * padding) * (LARGEST_ORDER + TILE_COLS));
    const stack = vector(STACK_ELEMENTS);
    const [waitingPlaces, waitingOrders] = [0, 1].map(() => scratch('i32', MOST_FRONTS));
    const updateTrailing = trailingUpdate(field);
    const blockSize = (rows: Value): Value => packedBefore({ rows, isLower: isSymmetric }, rows);
    const whole = index(0).ne(0);
    const packInto = procedure((block: MatrixView, isLower: Value, packed: VectorView) =>
      loop(0, block.cols, 1, (j) => packColumn(field, block, isLower, packed, j)),
    );
    const extend = procedure(
      (front: MatrixView, at: VectorView, isLower: Value, packed: VectorView) =>
        loop(0, at.length, 1, (j) => extendColumn(field, front, at, isLower, packed, j)),
    );
    const claim = (from: VectorView, position: Variable, length: Value): VectorView => {
      demand(position.ge(0), length.ge(0), position.add(length).le(from.length));
      const part = from.slice(position.get(), length);
      position.set(position.add(length));
      return part;
    };

    loop(task, subtrees.cols, tasks, (subtree) => {
      const [f, count, place, entry, panel, block] = range(6).map((row) =>
        variable(integerAt(subtrees.at(row, subtree))),
      );
      const end = f.add(count);
      demand(f.ge(0), end.le(shapes.cols), count.le(MOST_FRONTS));
      const [top, waiting, failed] = [variable(0), variable(0), variable(0)];

      const assemble = (front: MatrixView, children: Value, entryCount: Value): void => {
        clear(field, room.slice(0, front.colStride.mul(front.cols.add(TILE_COLS))));
        const first = entry.get();
        const values = claim(entries, entry, entryCount);
        const [rows, cols] = [entryRows, entryCols].map((indices) =>
          indices.slice(first, entryCount),
        );
        demandIndices(rows, front.rows);
        demandIndices(cols, front.rows);
        loop(0, entryCount, 1, (k) =>
          field.store(
            front.at(integerAt(rows.at(k)), integerAt(cols.at(k))),
            field.load(values.at(k)),
          ),
        );
        demand(children.le(waiting));
        loop(0, children, 1, () => {
          waiting.set(waiting.sub(1));
          const at = places.slice(
            integerAt(waitingPlaces.at(waiting)),
            integerAt(waitingOrders.at(waiting)),
          );
          demandIndices(at, front.rows);
          top.set(top.sub(blockSize(at.length)));
          extend(front, at, isSymmetric, tail(stack, top));
        });
      };

      loopWhile(
        () => f.lt(end).and(failed.eq(0)),
        () => {
          const [width, border, children, entryCount] = range(4).map((row) =>
            integerAt(shapes.at(row, f)),
          );
          const order = width.add(border);
          demand(width.ge(0), border.ge(0), order.le(LARGEST_ORDER));
          const stride = roundUp(order.add(padding - 1), field.packSize);
          const front = new MatrixView(
            room.start,
            order,
            order,
            index(1),
            stride,
            one,
            field.parts,
          );
          assemble(front, children, entryCount);
          loop(0, width, BLOCK, (from) => {
            const to = from.add(BLOCK).min(width);
            loop(from, to, 1, (k) => eliminateDiagonal(field, front, k, [from, to], args, failed));
            updateTrailing(front, from, to, isSymmetric);
          });
          const keep = (part: MatrixView): void =>
            packInto(part.block(0, 0, order, width), whole, claim(panels, panel, order.mul(width)));
          keep(front);
          when(isSymmetric.not(), () => keep(front.transpose()));

          f.set(f.add(1));
          const rest = front.block(width, width, border, border);
          when(
            f.eq(end),
            () => packInto(rest, isSymmetric, claim(blocks, block, blockSize(border))),
            () => {
              waitingPlaces.at(waiting).store(place.to('i32'));
              waitingOrders.at(waiting).store(border.to('i32'));
              waiting.set(waiting.add(1));
              claim(places, place, border);
              packInto(rest, isSymmetric, claim(stack, top, blockSize(border)));
            },
          );
        },
      );
      failures.at(subtree).store(failed.to('i32'));
    });
  },
);
