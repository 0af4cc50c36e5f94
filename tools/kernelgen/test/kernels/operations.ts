// biome-ignore-all lint/complexity/useMathMinMax: Math refuses bigints
/** Each operation of the builder beside its meaning, and one kernel that performs them all. */
import {
  type DataType,
  fma,
  fnma,
  fromLanes,
  holdingConstants,
  inout,
  kernel,
  lanesOf,
  loop,
  narrow,
  type Pointer,
  range,
  select,
  type Target,
  table,
  type Value,
  variable,
  vectorConstant,
} from '../../src/index.js';

/** Array entries set aside for each operand and each result. */
export const SLOT = 16;

// biome-ignore lint/suspicious/noExplicitAny: a number, or a bigint for integers
type Lane = any;

export interface Operation {
  readonly name: string;
  readonly from: DataType;
  readonly to: DataType;
  readonly build: (a: Value, b: Value, memory: Pointer) => Value;
  /** Lane `i` of the result, from all lanes of the operands. */
  readonly expected: (a: Lane[], b: Lane[], i: number, target: Target) => Lane;
  readonly hasPlainForm: boolean;
}

const operations: Operation[] = [];

function onVectors(
  name: string,
  from: DataType,
  to: DataType,
  build: Operation['build'],
  expected: Operation['expected'],
  isPlain = true,
): void {
  const hasPlainForm = isPlain && from !== 'i64' && to !== 'i64';
  operations.push({ name: `${name} ${from}`, from, to, build, expected, hasPlainForm });
}

/** An operation lane by lane, on vectors and on scalars. */
function lanewise(
  name: string,
  from: DataType,
  build: (a: Value, b: Value) => Value,
  expected: (a: Lane, b: Lane, target: Target) => Lane,
  to = from,
  isPlain = true,
): void {
  const each: Operation['expected'] = (a, b, i, target) => expected(a[i], b[i], target);
  const scalars = (a: Value, b: Value) =>
    fromLanes(range(lanesOf(from)).map((i) => build(a.lane(i), b.lane(i))));
  onVectors(name, from, to, build, each, isPlain);
  onVectors(`scalar ${name}`, from, to, scalars, each, isPlain);
}

const TABLE = [3, -1, 4, 1, -5];

for (const type of ['f32', 'f64', 'i32', 'i64'] as const) {
  lanewise(
    'add',
    type,
    (a, b) => a.add(b),
    (a, b) => a + b,
  );
  lanewise(
    'sub',
    type,
    (a, b) => a.sub(b),
    (a, b) => a - b,
  );
  lanewise(
    'mul',
    type,
    (a, b) => a.mul(b),
    (a, b) => a * b,
  );
  lanewise(
    'neg',
    type,
    (a) => a.neg(),
    (a) => -a,
  );
  lanewise(
    'abs',
    type,
    (a) => a.abs(),
    (a) => (a < 0 ? -a : a),
  );
  lanewise(
    'min',
    type,
    (a, b) => a.min(b),
    (a, b) => (b < a ? b : a),
  );
  lanewise(
    'max',
    type,
    (a, b) => a.max(b),
    (a, b) => (b > a ? b : a),
  );
  const comparisons: Record<string, (a: Lane, b: Lane) => boolean> = {
    lt: (a, b) => a < b,
    le: (a, b) => a <= b,
    gt: (a, b) => a > b,
    ge: (a, b) => a >= b,
    eq: (a, b) => a === b,
    ne: (a, b) => a !== b,
  };
  for (const [name, holds] of Object.entries(comparisons)) {
    lanewise(
      name,
      type,
      (a, b) => select(a[name as 'lt'](b), a, 7),
      (a, b) => (holds(a, b) ? a : 7),
    );
  }
  lanewise(
    'mask logic',
    type,
    (a, b) => select(a.lt(b).not().and(a.lt(0)), a, 7),
    (a, b) => (!(a < b) && a < 0 ? a : 7),
  );
  onVectors(
    'any',
    type,
    type,
    (a, b) => select(a.eq(b).any(), a, b),
    (a, b, i) => (a.some((x, k) => x === b[k]) ? a : b)[i],
  );
  onVectors(
    'any of none',
    type,
    type,
    (a, b) => select(a.lt(a).any(), a, b),
    (_, b, i) => b[i],
  );
  onVectors(
    'splat',
    type,
    type,
    (a) => a.lane(1).splat(),
    (a) => a[1],
  );
  onVectors(
    'constant',
    type,
    type,
    () => vectorConstant(type, (i) => 3 - i),
    (_a, _b, i) => 3 - i,
  );
  onVectors(
    'shuffle',
    type,
    type,
    (a, b) => a.shuffle((i) => 2 * i + 1, b),
    (a, b, i) => [...a, ...b][2 * i + 1],
  );
  const offsets = () => vectorConstant(type.endsWith('32') ? 'i32' : 'i64', (i) => (4 + 3 * i) % 5);
  onVectors(
    'gather from a table',
    type,
    type,
    () => table(type, TABLE).gather(offsets()),
    (_a, _b, i) => TABLE[(4 + 3 * i) % 5],
  );
  const withHeldConstants = (a: Value): Value => {
    const result = variable(a);
    holdingConstants(() =>
      loop(0, 2, 1, () =>
        result.set(
          select(
            a.lt(0),
            -1,
            vectorConstant(type, (i) => i),
          ),
        ),
      ),
    );
    return result;
  };
  onVectors('held constants', type, type, withHeldConstants, (a, _, i) => (a[i] < 0 ? -1 : i));
  if (type === 'i64') continue;
  onVectors(
    'broadcast',
    type,
    type,
    (_a, _b, memory) => memory.at(1).broadcast(),
    (a) => a[1],
  );
  onVectors(
    'partial load',
    type,
    type,
    (_a, _b, memory) => memory.loadVector(lanesOf(type) - 1),
    (a, _, i) => (i < a.length - 1 ? a[i] : 0),
  );
}

const nearestEven = (x: number): number =>
  [Math.floor(x), Math.ceil(x)].sort(
    (p, q) => Math.abs(p - x) - Math.abs(q - x) || Math.abs(p % 2) - Math.abs(q % 2),
  )[0];

for (const [type, integer, small] of [
  ['f32', 'i32', 2 ** -13],
  ['f64', 'i64', 2 ** -30],
] as const) {
  lanewise(
    'div',
    type,
    (a, b) => a.div(b),
    (a, b) => a / b,
  );
  lanewise('sqrt', type, (a) => a.sqrt(), Math.sqrt);
  lanewise('round', type, (a) => a.round(), nearestEven);
  lanewise('floor', type, (a) => a.floor(), Math.floor);
  lanewise('trunc', type, (a) => a.trunc(), Math.trunc);
  lanewise('to integer', type, (a) => a.to(integer), Math.trunc, integer);
  lanewise('to float', integer, (a) => a.to(type), Number, type);
  lanewise('bits', type, (a) => a.as(integer).shl(1).shr(1).as(type), Math.abs, type, false);
  // (1 + ε)(1 − ε) rounds to 1, unless the sum is fused.
  const factor = (a: Value) => a.sub(a).add(1 + small);
  lanewise(
    'fma',
    type,
    (a) => fma(factor(a), 1 - small, -1),
    (_a, _b, target) => (target.fma ? -small * small : 0),
    type,
    type === 'f64',
  );
  lanewise(
    'fnma',
    type,
    (a) => fnma(factor(a), 1 - small, 1),
    (_a, _b, target) => (target.fma ? small * small : 0),
    type,
    type === 'f64',
  );
}

for (const [type, width] of [
  ['i32', 32],
  ['i64', 64],
] as const) {
  lanewise(
    'and',
    type,
    (a, b) => a.and(b),
    (a, b) => a & b,
  );
  lanewise(
    'or',
    type,
    (a, b) => a.or(b),
    (a, b) => a | b,
  );
  lanewise(
    'xor',
    type,
    (a, b) => a.xor(b),
    (a, b) => a ^ b,
  );
  lanewise(
    'not',
    type,
    (a) => a.not(),
    (a) => ~a,
  );
  lanewise(
    'top bit',
    type,
    (a) => a.xor(1n << BigInt(width - 1)),
    (a) => a ^ (1n << BigInt(width - 1)),
  );
  for (const count of [5, width - 1]) {
    lanewise(
      `shl ${count}`,
      type,
      (a) => a.shl(count),
      (a) => a << BigInt(count),
    );
    lanewise(
      `sar ${count}`,
      type,
      (a) => a.sar(count),
      (a) => a >> BigInt(count),
    );
    lanewise(
      `shr ${count}`,
      type,
      (a) => a.shr(count),
      (a) => BigInt.asUintN(width, a) >> BigInt(count),
    );
  }
  onVectors(
    'scalar div',
    type,
    type,
    (a) => a.lane(1).div(7).splat(),
    (a) => a[1] / 7n,
  );
  onVectors(
    'scalar rem',
    type,
    type,
    (a) => a.lane(1).rem(7).splat(),
    (a) => a[1] % 7n,
  );
}

onVectors(
  'mulWide',
  'i64',
  'i64',
  (a, b) => a.mulWide(b),
  (a, b, i) => BigInt.asUintN(32, a[i]) * BigInt.asUintN(32, b[i]),
);
onVectors(
  'scalar to i64',
  'i32',
  'i64',
  (a) => a.lane(1).to('i64').splat(),
  (a) => a[1],
);
onVectors(
  'scalar to i32',
  'i64',
  'i32',
  (a) => a.lane(1).to('i32').splat(),
  (a) => a[1],
);
for (const type of ['f32', 'i32'] as const) {
  for (const half of [0, 1] as const) {
    onVectors(
      `widen half ${half}`,
      type,
      'f64',
      (a) => a.widen(half),
      (a, _, i) => a[(half * a.length) / 2 + i],
      false,
    );
  }
  onVectors(
    `narrow to ${type}`,
    'f64',
    type,
    (a, b) => narrow(type, a, b),
    (a, b, i) => (type === 'i32' ? Math.trunc : Number)([...a, ...b][i]),
    false,
  );
}

export const operationsOn = ({ family }: Target): Operation[] =>
  operations.filter(({ hasPlainForm }) => hasPlainForm || family !== 'plain');

/** Each array has a slot for either operand, then one for each operation. */
export const performAll = kernel(
  {
    precisions: 'd',
    params: { f32: inout.vector('s'), f64: inout.vector('d'), i32: inout.vector('integer') },
  },
  (arrays, { target }) => {
    const memoryOf = (type: DataType): Pointer => arrays[type === 'i64' ? 'i32' : type].start;
    for (const [i, { from, to, build }] of operationsOn(target).entries()) {
      const [a, b] = [0, SLOT]
        .map((at) => memoryOf(from).at(at).loadVector())
        .map((operand) => (from === 'i64' ? operand.as(from) : operand));
      const result = build(a, b, memoryOf(from));
      memoryOf(to)
        .at((2 + i) * SLOT)
        .store(to === 'i64' ? result.as('i32') : result);
    }
  },
);
