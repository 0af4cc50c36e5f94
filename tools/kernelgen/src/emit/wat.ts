/** Prints a program as WebAssembly text. The frame lies at address 0 of the imported memory. */
import {
  type Action,
  bytesOf,
  type Definition,
  type Instruction,
  isFloat,
  type Literal,
  type Node,
  type Program,
  type ScalarType,
  type Type,
  walk,
} from '../ir.js';

const laneType = (scalar: ScalarType): string =>
  scalar === 'index' || scalar === 'bool' ? 'i32' : scalar;

const valueType = ({ scalar, lanes, pointer }: Type): string =>
  pointer ? 'i32' : lanes > 1 ? 'v128' : laneType(scalar);

/** The prefix of arithmetic instructions: `f64` or `f64x2`. */
const shape = ({ scalar, lanes }: Type): string =>
  lanes > 1 ? `${scalar}x${lanes}` : laneType(scalar);

const get = ({ id }: Node): string => `(local.get $v${id})`;

function literal(value: Literal, scalar: ScalarType): string {
  if (!isFloat(scalar)) return String(BigInt.asIntN(8 * bytesOf(scalar), BigInt(value)));
  const x = scalar === 'f32' ? Math.fround(Number(value)) : Number(value);
  return Object.is(x, -0) ? '-0' : String(x).replace('Infinity', 'inf').replace('NaN', 'nan');
}

/** The offset field of an access is unsigned. */
function address(pointer: Node, offset: number): string {
  const bytes = offset * bytesOf(pointer.type.scalar);
  return bytes >= 0
    ? `offset=${bytes} ${get(pointer)}`
    : `(i32.add ${get(pointer)} (i32.const ${bytes}))`;
}

function shuffle(indices: readonly number[], a: string, b: string): string {
  const width = 16 / indices.length;
  const bytes = indices.flatMap((i) => Array.from({ length: width }, (_, k) => i * width + k));
  return `(i8x16.shuffle ${bytes.join(' ')} ${a} ${b})`;
}

function convert(from: Type, to: Type, a: string): string {
  const [source, target] = [shape(from), shape(to)];
  if (source === target) return a;
  if (from.lanes === 2) {
    // No instruction converts between i64x2 and f64x2.
    const [low, high] = [0, 1].map((lane) =>
      convert({ ...from, lanes: 1 }, { ...to, lanes: 1 }, `(${source}.extract_lane ${lane} ${a})`),
    );
    return `(${target}.replace_lane 1 (${target}.splat ${low}) ${high})`;
  }
  if (isFloat(from.scalar) && isFloat(to.scalar)) {
    return `(${target}.${target === 'f64' ? 'promote' : 'demote'}_${source} ${a})`;
  }
  if (isFloat(to.scalar)) return `(${target}.convert_${source}_s ${a})`;
  if (isFloat(from.scalar)) return `(${target}.trunc_sat_${source}_s ${a})`;
  return target === 'i64' ? `(i64.extend_i32_s ${a})` : `(i32.wrap_i64 ${a})`;
}

function arithmetic({ op, args: nodes }: Definition): string {
  const { type } = nodes[0];
  const [a, b, c] = nodes.map(get);
  const prefix = shape(type);
  const isVector = type.lanes > 1;
  const signed = isFloat(type.scalar) ? '' : '_s';
  const call = (name: string): string => `(${prefix}.${name} ${nodes.map(get).join(' ')})`;
  switch (op) {
    case 'div':
    case 'rem':
    case 'lt':
    case 'le':
      return call(op + signed);
    case 'min':
      return isVector ? call('pmin') : `(select ${b} ${a} (${prefix}.lt ${b} ${a}))`;
    case 'max':
      return isVector ? call('pmax') : `(select ${b} ${a} (${prefix}.gt ${b} ${a}))`;
    case 'round':
      return call('nearest');
    case 'fma':
    case 'fnma': {
      const name = op === 'fma' ? 'relaxed_madd' : 'relaxed_nmadd';
      if (isVector) return call(name);
      const vector = shape({ ...type, lanes: 16 / bytesOf(type.scalar) });
      const spread = [a, b, c].map((x) => `(${vector}.splat ${x})`).join(' ');
      return `(${vector}.extract_lane 0 (${vector}.${name} ${spread}))`;
    }
    case 'and':
    case 'or':
    case 'xor':
      return isVector ? `(v128.${op} ${a} ${b})` : call(op);
    case 'shl':
    case 'shr':
    case 'sar': {
      const count = prefix === 'i64' ? `(i64.extend_i32_u ${b})` : b;
      return `(${prefix}.${{ shl: 'shl', shr: 'shr_u', sar: 'shr_s' }[op]} ${a} ${count})`;
    }
    case 'mulWide': {
      const [x, y] = [a, b].map((v) => shuffle([0, 2, 0, 2], v, v));
      return `(i64x2.extmul_low_i32x4_u ${x} ${y})`;
    }
    case 'select':
      return `(${isVector ? 'v128.bitselect' : 'select'} ${b} ${c} ${a})`;
    case 'any':
      return `(v128.any_true ${a})`;
    default:
      return call(op);
  }
}

function expression(definition: Definition): string {
  const { type } = definition.result;
  const args = definition.args.map(get);
  const [a, b] = args;
  const [first] = definition.args;
  switch (definition.op) {
    case 'constant': {
      const values = definition.values.map((value) => literal(value, type.scalar)).join(' ');
      return type.lanes > 1
        ? `(v128.const ${shape(type)} ${values})`
        : `(${shape(type)}.const ${values})`;
    }
    case 'copy':
      return a;
    case 'convert':
      return convert(first.type, type, a);
    case 'bitcast':
      return valueType(type) === valueType(first.type)
        ? a
        : `(${shape(type)}.reinterpret_${shape(first.type)} ${a})`;
    case 'splat':
      return `(${shape(type)}.splat ${a})`;
    case 'fromLanes':
      return args.reduce((vector, lane, i) => {
        const start = i === 1 ? `(${shape(type)}.splat ${vector})` : vector;
        return `(${shape(type)}.replace_lane ${i} ${start} ${lane})`;
      });
    case 'lane':
      return `(${shape(first.type)}.extract_lane ${definition.lane} ${a})`;
    case 'shuffle':
      return shuffle(definition.indices, a, b);
    case 'widen': {
      const name = first.type.scalar === 'f32' ? 'promote_low_f32x4' : 'convert_low_i32x4_s';
      return `(f64x2.${name} ${definition.half ? shuffle([2, 3, 2, 3], a, a) : a})`;
    }
    case 'narrow': {
      const name = type.scalar === 'f32' ? 'demote_f64x2_zero' : 'trunc_sat_f64x2_s_zero';
      return shuffle([0, 2], `(${shape(type)}.${name} ${a})`, `(${shape(type)}.${name} ${b})`);
    }
    case 'task':
      return '(local.get $task)';
    case 'advance':
      return `(i32.add ${a} (i32.mul ${b} (i32.const ${bytesOf(type.scalar)})))`;
    case 'argument':
      return convert(
        { scalar: 'f64', lanes: 1 },
        type,
        `(f64.load (i32.const ${8 * definition.slot}))`,
      );
    case 'array':
      return '(i32.const 0)';
    case 'scratch':
      return `(i32.add (local.get $scratch) (i32.const ${definition.byteOffset}))`;
    case 'load':
      return `(${valueType(type)}.load ${address(first, definition.offset)})`;
    case 'broadcast':
      return `(v128.load${8 * bytesOf(type.scalar)}_splat ${address(first, definition.offset)})`;
    case 'loadPartial':
      return '(v128.const i64x2 0 0)';
    default:
      return arithmetic(definition);
  }
}

/** One guarded access for each lane but the last, which a partial access never reaches. */
function eachLane(
  { lanes, scalar }: Type,
  count: Node,
  access: (lane: number, bits: number) => string,
): string {
  const guarded = (_: unknown, lane: number): string =>
    `(if (i32.gt_s ${get(count)} (i32.const ${lane})) (then ${access(lane, 8 * bytesOf(scalar))}))`;
  return Array.from({ length: lanes - 1 }, guarded).join('\n');
}

function laneAccess(
  name: string,
  pointer: Node,
  offset: number,
  lane: number,
  vector: Node,
): string {
  const place = address(pointer, offset + lane).replace(/^(offset=\d+ )?/, `$1${lane} `);
  return `(v128.${name}_lane ${place} ${get(vector)})`;
}

function assignment(definition: Definition): string {
  const { result, args } = definition;
  const set = (value: string): string => `(local.set $v${result.id} ${value})`;
  if (definition.op !== 'loadPartial') return set(expression(definition));
  const lanes = eachLane(result.type, args[1], (lane, bits) =>
    set(laneAccess(`load${bits}`, args[0], definition.offset, lane, result)),
  );
  return `${set(expression(definition))}\n${lanes}`;
}

function statement(action: Action): string {
  const [first, second, third] = action.args;
  switch (action.op) {
    case 'assign':
      return `(local.set $v${first.id} ${get(second)})`;
    case 'breakUnless':
      return `(br_if $done (i32.eqz ${get(first)}))`;
    case 'require':
      return `(if (i32.eqz ${get(first)}) (then (return (i32.const 1))))`;
    case 'store':
      return `(${valueType(second.type)}.store ${address(first, action.offset)} ${get(second)})`;
    case 'storePartial':
      return eachLane(second.type, third, (lane, bits) =>
        laneAccess(`store${bits}`, first, action.offset, lane, second),
      );
    case 'prefetch':
      return '';
    case 'result':
      return `(f64.store (i32.const ${8 * action.slot}) ${get(first)})`;
    case 'loop':
      return `(block $done (loop $again\n${print(action.body)}\n(br $again)))`;
    case 'if':
      return `(if ${get(first)} (then\n${print(action.body)}) (else\n${print(action.otherwise)}))`;
    case 'call':
      return `(call $p${action.callee} ${action.args.map(get).join(' ')})`;
  }
}

function print(block: Instruction[]): string {
  return block.map((i) => (i.result ? assignment(i) : statement(i))).join('\n');
}

/** The stores that fill a table. A module has no data segment, since all share one memory. */
function tableStores(instruction: Instruction): string[] {
  if (instruction.op !== 'scratch' || !instruction.values) return [];
  const { values, byteOffset, result } = instruction;
  const { scalar } = result.type;
  const lanes = 16 / bytesOf(scalar);
  return Array.from({ length: Math.ceil(values.length / lanes) }, (_, i) => {
    const part = Array.from({ length: lanes }, (_, k) =>
      literal(values[i * lanes + k] ?? 0, scalar),
    );
    const vector = `(v128.const ${scalar}x${lanes} ${part.join(' ')})`;
    return `(v128.store offset=${byteOffset + 16 * i} (local.get $scratch) ${vector})\n`;
  });
}

function functionBody(block: Instruction[]): string {
  const locals = [...walk(block)].flatMap(({ result }) =>
    result ? [`(local $v${result.id} ${valueType(result.type)})`] : [],
  );
  return `${locals.join(' ')}\n${[...walk(block)].flatMap(tableStores).join('')}${print(block)}`;
}

export function emitWat({ main, procedures }: Program): string {
  const helpers = procedures.map(({ parameters, body }, i) => {
    const declared = parameters.map(({ id, type }) => `(param $v${id} ${valueType(type)})`);
    return `(func $p${i} ${declared.join(' ')}\n${functionBody(body)})`;
  });
  return `(module (import "m" "heap" (memory 1 65536))
${helpers.join('\n')}
(func (export "run") (param $task i32) (param $scratch i32) (result i32)
${functionBody(main)}
(i32.const 0)))`;
}
