/**
 * Defines kernels and records their programs.
 *
 * A call's numbers travel in a frame of doubles: two results, the task count, then one slot for a
 * number, two for a scalar, and six for a view (offset, shape, strides, sign).
 */
import { demand } from './control.js';
import { type Element, Field } from './field.js';
import type { Program, ScalarType } from './ir.js';
import {
  type ArgumentOf,
  letterOf,
  type Parameter,
  type PrecisionLetter,
  type ViewParameter,
} from './parameters.js';
import { Pointer } from './pointer.js';
import { define, perform, record } from './recorder.js';
import type { Target } from './targets.js';
import { constant, roundUp, scalarType, Value } from './value.js';
import { MatrixView, VectorView } from './views.js';

const TASKS_SLOT = 2;
const FRAME_SLOTS = 96;

export interface KernelOptions<P extends Record<string, Parameter>> {
  /** The first view of `element` content chooses among them at run time. Default: all four. */
  readonly precisions?: string;
  readonly params: P;
  /** What the body returns: a `Value`, or an `Element` for `scalar`. Not for parallel kernels. */
  readonly returns?: 'number' | 'scalar';
  /** The call takes a task count first. Tasks must write disjoint memory. */
  readonly parallel?: boolean;
  /**
   * Calls whose views hold fewer elements than this, together, run as JavaScript loops.
   * `false` generates no such loops, as bit operations on floats and 64-bit integers require.
   */
  readonly plainBelow?: number | false;
}

export interface Context {
  readonly target: Target;
  readonly field: Field;
  readonly task: Value;
  readonly tasks: Value;
  /** This task's part [from, to) of [0, count), cut at multiples of `granule`. */
  share(count: Value, granule?: number): [from: Value, to: Value];
}

type Arguments<P> = { [Name in keyof P]: ArgumentOf<P[Name]> };

// biome-ignore lint/suspicious/noConfusingVoidType: most bodies have no return statement
type Body<P> = (args: Arguments<P>, context: Context) => Value | Element | void;

/** Part `part` of `parts` nearly equal ones of [0, count), cut at multiples of `granule`. */
export function partition(
  count: Value,
  granule: number,
  part: Value,
  parts: Value,
): [Value, Value] {
  const granules = roundUp(count, granule).div(granule);
  const [each, extra] = [granules.div(parts), granules.rem(parts)];
  const edge = (i: Value): Value => each.mul(i).add(extra.min(i)).mul(granule).min(count);
  return [edge(part), edge(part.add(1))];
}

class FrameReader {
  private slot = TASKS_SLOT;
  private arrays = 0;

  constructor(
    private readonly precision: PrecisionLetter,
    private readonly field: Field,
  ) {}

  next(scalar: ScalarType, source: string): Value {
    if (this.slot >= FRAME_SLOTS) throw new RangeError('a kernel has too many parameters');
    return new Value(define(scalarType(scalar), { op: 'argument', slot: this.slot++, source }));
  }

  parameter(name: string, parameter: Parameter): Value | Element | MatrixView | VectorView {
    const { real, parts } = this.field;
    if (parameter === 'integer') return this.next('index', name);
    if (parameter === 'boolean') return this.next('index', `+${name}`).ne(0);
    if (parameter === 'real') return this.next(real, name);
    if (parameter !== 'scalar') return this.view(name, parameter);
    const re = this.next(real, `typeof ${name} === 'number' ? ${name} : ${name}.re`);
    const im = this.next(real, `typeof ${name} === 'number' ? 0 : ${name}.im`);
    return [re, im].slice(0, parts);
  }

  private view(name: string, { kind, content }: ViewParameter): MatrixView | VectorView {
    const letter = letterOf(content, this.precision);
    const scalar = ({ s: 'f32', c: 'f32', d: 'f64', z: 'f64', i: 'i32' } as const)[letter];
    const parts = letter === 'c' || letter === 'z' ? 2 : 1;
    const sources =
      kind === 'matrix'
        ? [`${name}.rows`, `${name}.cols`, `${name}.rowStride`, `${name}.colStride`]
        : [`${name}.length`, '1', `${name}.stride`, '0'];
    const offset = this.next('index', `${name}.offset`);
    const [rows, cols, rowStride, colStride] = sources.map((source) => this.next('index', source));
    // The addon checks a vector as a matrix, and one without columns would pass at any length.
    if (kind === 'vector') demand(cols.gt(0));
    const conjugation = this.next(this.field.real, `${name}.conjugated ? -1 : 1`);
    const sign = parts === 2 ? conjugation : constant(this.field.real, 1);
    const array = define(
      { scalar, lanes: 1, pointer: true },
      { op: 'array', position: this.arrays++, source: `${name}.data` },
    );
    const start = new Pointer(array).at(parts === 2 ? offset.mul(2) : offset);
    return kind === 'matrix'
      ? new MatrixView(start, rows, cols, rowStride, colStride, sign, parts)
      : new VectorView(start, rows, rowStride, sign, parts);
  }
}

export class Kernel<P extends Record<string, Parameter> = Record<string, Parameter>> {
  readonly precisions: PrecisionLetter[];

  constructor(
    readonly options: KernelOptions<P>,
    private readonly body: Body<P>,
  ) {
    this.precisions = [...(options.precisions ?? 'sdcz')] as PrecisionLetter[];
    if (options.parallel && options.returns) throw new Error('a parallel kernel returns nothing');
  }

  record(precision: PrecisionLetter, target: Target): Program {
    return record(target, () => {
      const field = new Field('sc'.includes(precision) ? 'f32' : 'f64', 'cz'.includes(precision));
      const frame = new FrameReader(precision, field);
      const task = new Value(define(scalarType('index'), { op: 'task' }));
      const tasks = frame.next('index', '1');
      const entries = Object.entries(this.options.params);
      const args = Object.fromEntries(entries.map(([name, p]) => [name, frame.parameter(name, p)]));
      const share: Context['share'] = (count, granule = 1) =>
        partition(count, granule, task, tasks);
      const result = this.body(args as Arguments<P>, { target, field, task, tasks, share });
      if (!this.options.returns) return;
      for (const [slot, part] of [result as Value | Element].flat().entries()) {
        perform({ op: 'result', slot }, part.to('f64').node);
      }
    });
  }
}

/**
 * A kernel. Exported from `kernels/x.ts`, alone or in an object of kernels, it becomes a function
 * of the same name in `src/generated/x.js` that takes core's views and runs on the current back end.
 */
export function kernel<const P extends Record<string, Parameter>>(
  options: KernelOptions<P>,
  body: Body<P>,
): Kernel<P> {
  return new Kernel(options, body);
}
