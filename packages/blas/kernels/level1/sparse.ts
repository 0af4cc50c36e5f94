/** Element k of a compressed x belongs at position indices[k] − base of y. Nothing is conjugated but x in `dot`. */
import {
  demand,
  type Element,
  type Field,
  inout,
  input,
  kernel,
  loop,
  type Pointer,
  type Value,
  type VectorView,
  variable,
  when,
} from '@mathkern/kernelgen';

const PLACES = { indices: input.vector('integer'), base: 'integer' } as const;

interface Operands {
  x: VectorView;
  y: VectorView;
  indices: VectorView;
  base: Value;
}

function eachPair({ x, y, indices, base }: Operands, body: (x: Pointer, y: Pointer) => void): void {
  demand(x.length.eq(indices.length));
  loop(0, x.length, 1, (k) => {
    const i = indices.at(k).load().to('index').sub(base);
    demand(i.ge(0), i.lt(y.length));
    body(x.at(k), y.at(i));
  });
}

const scaled = (factor: Value, x: Element): Element => x.map((part) => part.mul(factor));

const move = (field: Field, from: Pointer, to: Pointer): void => field.store(to, field.load(from));

export const addScaled = kernel(
  { params: { alpha: 'scalar', x: input.vector(), y: inout.vector(), ...PLACES } },
  (args, { field }) =>
    eachPair(args, (x, y) =>
      field.store(y, field.add(field.load(y), field.mul(args.alpha, field.load(x)))),
    ),
);

export const dot = kernel(
  { params: { x: input.vector(), y: input.vector(), ...PLACES }, returns: 'scalar' },
  (args, { field }) => {
    const sum = field.constant(0).map(variable);
    eachPair(args, (x, y) => {
      const term = field.mul(field.conjugateBy(field.load(x), args.x.sign), field.load(y));
      for (const [part, held] of sum.entries()) held.set(held.add(term[part]));
    });
    return sum;
  },
);

export const gather = kernel(
  { params: { x: inout.vector(), y: inout.vector(), ...PLACES, clears: 'boolean' } },
  (args, { field }) =>
    eachPair(args, (x, y) => {
      move(field, y, x);
      when(args.clears, () => field.store(y, field.constant(0)));
    }),
);

export const scatter = kernel(
  { params: { x: input.vector(), y: inout.vector(), ...PLACES } },
  (args, { field }) => eachPair(args, (x, y) => move(field, x, y)),
);

export const rotate = kernel(
  {
    precisions: 'sd',
    params: { x: inout.vector(), y: inout.vector(), ...PLACES, c: 'real', s: 'real' },
  },
  (args, { field }) =>
    eachPair(args, (x, y) => {
      const [u, v] = [field.load(x), field.load(y)];
      field.store(x, field.add(scaled(args.c, u), scaled(args.s, v)));
      field.store(y, field.sub(scaled(args.c, v), scaled(args.s, u)));
    }),
);
