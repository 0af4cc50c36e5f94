/** Loops, branches and procedures. A JavaScript loop around builder calls unrolls instead. */
import { type DataType, isFloat, type Node, walk } from './ir.js';
import { type Offset, Pointer, table } from './pointer.js';
import { block, newNode, perform, recording } from './recorder.js';
import { index, Value, variable } from './value.js';

export function loopWhile(condition: () => Value, body: () => void): void {
  const instructions = block(() => {
    perform({ op: 'breakUnless' }, condition().node);
    body();
  });
  perform({ op: 'loop', body: instructions });
}

/** Runs `body` at from, from + step, … while below `to`. The step is positive. */
export function loop(from: Offset, to: Offset, step: Offset, body: (i: Value) => void): void {
  const [counter, end] = [variable(from), variable(to)];
  loopWhile(
    () => counter.lt(end),
    () => {
      body(counter);
      counter.set(counter.add(step));
    },
  );
}

/** Runs `body` for each whole run of `step` in [from, to), and gives the start of what is left. */
export function loopWhole(from: Offset, to: Offset, step: number, body: (i: Value) => void): Value {
  const [counter, last] = [variable(from), index(to).sub(step)];
  loopWhile(
    () => counter.le(last),
    () => {
      body(counter);
      counter.set(counter.add(step));
    },
  );
  return counter;
}

/**
 * Covers [from, to) by runs of `step`. The body is generated twice: for whole runs, and for the
 * shorter last one, whose length it gets as `count`.
 */
export function strips(
  from: Offset,
  to: Offset,
  step: number,
  body: (i: Value, count?: Value) => void,
): void {
  const rest = loopWhole(from, to, step, (i) => body(i));
  if (step > 1) when(rest.lt(to), () => body(rest, index(to).sub(rest)));
}

export function when(condition: Value, body: () => void, otherwise = (): void => {}): void {
  if (condition.type.scalar !== 'bool') throw new TypeError('a branch needs a bool');
  perform({ op: 'if', body: block(body), otherwise: block(otherwise) }, condition.node);
}

/**
 * Ends the task, and makes the call throw, unless the conditions hold. The caller's views are known
 * to lie in their arrays; a kernel demands whatever else keeps it inside those views (matching
 * shapes, unit strides, indices in range). Not inside a procedure.
 */
export function demand(...conditions: Value[]): void {
  const { blocks, program } = recording();
  if (blocks[0] !== program.main) throw new Error('demand() belongs in the body of the kernel');
  for (const { node } of conditions) perform({ op: 'require' }, node);
}

/**
 * For a hot loop with many vector constants. V8 builds each anew at every use, in three
 * instructions; what it has loaded before `body` costs one load at most. Not inside a procedure.
 */
export function holdingConstants(body: () => void): void {
  const { target, blocks } = recording();
  const instructions = block(body);
  const held = new Map<string, Node>();
  for (const instruction of target.family === 'wasm' ? walk(instructions) : []) {
    if (instruction.op !== 'constant' || instruction.result.type.lanes === 1) continue;
    const { values, result } = instruction;
    // These come from one instruction, and −1 must stay known for `not`.
    if (values.every((x) => Object.is(x, 0) || (x === -1 && !isFloat(result.type.scalar))))
      continue;
    const key = `${result.type.scalar} ${values.map((x) => (Object.is(x, -0) ? '-0' : x))}`;
    const node = held.get(key) ?? table(result.type.scalar as DataType, values).loadVector().node;
    held.set(key, node);
    Object.assign(instruction, { op: 'copy', args: [node] });
  }
  blocks[blocks.length - 1].push(...instructions);
}

/** A value or pointer, or any nesting of them in arrays and objects. */
type Bundle = Value | Pointer | object;

function mapBundle<T>(bundle: T, replace: (node: Node) => Node): T {
  if (bundle instanceof Value) return new Value(replace(bundle.node)) as T;
  if (bundle instanceof Pointer) return new Pointer(replace(bundle.node)) as T;
  if (typeof bundle !== 'object' || bundle === null) return bundle;
  if (Array.isArray(bundle)) return bundle.map((item) => mapBundle(item, replace)) as T;
  const entries = Object.entries(bundle).map(([key, item]) => [key, mapBundle(item, replace)]);
  return Object.assign(Object.create(Object.getPrototypeOf(bundle)), Object.fromEntries(entries));
}

/**
 * A function of its own in the generated code, recorded at its first call. It sees only its
 * arguments. Hot loops belong in one: V8 allocates registers better in a small function, and can
 * switch to optimised code only at a call.
 */
export function procedure<A extends Bundle[]>(body: (...args: A) => void): (...args: A) => void {
  let callee: number | undefined;
  return (...args) => {
    const state = recording();
    if (callee === undefined) {
      const passed: Node[] = [];
      const types = mapBundle(args, (node) => node);
      const callers = state.blocks;
      state.blocks = [];
      const instructions = block(() => {
        const parameters = mapBundle(types, ({ type }) => passed[passed.push(newNode(type)) - 1]);
        body(...parameters);
      });
      state.blocks = callers;
      callee = state.program.procedures.push({ parameters: passed, body: instructions }) - 1;
    }
    const nodes: Node[] = [];
    mapBundle(args, (node) => nodes[nodes.push(node) - 1]);
    perform({ op: 'call', callee }, ...nodes);
  };
}
