/** Calls generated kernels: as plain loops, in the addon, or in wasm. */
import type { NumericArray } from '../precision.js';
import { complex, im, re, type Scalar } from '../scalar.js';
import type { View } from '../views/vector.js';
import type { Addon } from './addon.js';
import { type Engine, engine } from './backend.js';
import type { Heap } from './heap.js';
import { inHeap } from './staging.js';
import { unpackModules } from './unpack.js';
import { currentHeap } from './workspace.js';

/** The frame: two results, the task count, the arguments; for the addon also what to run, and how. */
const TASKS_SLOT = 2;
const KERNEL_SLOT = 96;
const INSTRUCTION_SET_SLOT = 97;
const THREADS_SLOT = 98;

type Argument = View | Scalar | boolean;
type PlainLoops = (...args: Argument[]) => number;

interface Description {
  /** A letter per parameter: - for a number; for a view, r is read, w is written, u is both. */
  readonly roles: string;
  /** The parameter whose precision chooses the variant, or −1 if there is one variant. */
  readonly selector: number;
  readonly parallel: boolean;
  readonly returns: 'nothing' | 'number' | 'scalar';
  readonly plainBelow: number;
}

/** Where a wasm module lies among those of its kernel. */
type Span = readonly [start: number, end: number];

/** A kernel in one precision, as the generator writes it. */
interface Code {
  readonly key: string;
  /** A letter per parameter: n integer, r real, w complex scalar; s, d, c, z or i for a view. */
  readonly layout: string;
  readonly simd: Span;
  readonly relaxed?: Span;
  readonly plain?: (results: Float64Array) => PlainLoops;
}

const addonFrame = /* @__PURE__ */ new Float64Array(THREADS_SLOT + 1);
let hasWarned = false;

/** Turns the module's memory import into a shared one: "heap", kind 2, then the flags. */
function shareMemory(bytes: Uint8Array): void {
  const name = bytes.findIndex(
    (_, i) => String.fromCharCode(...bytes.subarray(i, i + 4)) === 'heap',
  );
  bytes[name + 5] |= 2;
}

class Variant {
  private readonly first: number;
  /** The positions of the views among the arguments. */
  private readonly views: number[] = [];
  /** A bit for each of the views that is read, and written. */
  private readonly reads: number = 0;
  private readonly writes: number = 0;
  private readonly plain: PlainLoops | undefined;
  private readonly modules: (WebAssembly.Module | undefined)[] = [];
  /** The kernel's number in the addon; −1 if it has none, and −2 before the search. */
  private number = -2;

  constructor(
    private readonly description: Description,
    private readonly code: Code,
    private readonly packedWasm: string,
  ) {
    this.first = description.parallel ? 1 : 0;
    for (const [i, role] of [...description.roles].entries()) {
      if (role === '-') continue;
      if (role !== 'w') this.reads |= 1 << this.views.length;
      if (role !== 'r') this.writes |= 1 << this.views.length;
      this.views.push(this.first + i);
    }
    this.plain = code.plain?.(addonFrame);
  }

  /** Runs the kernel, and gives the frame that holds its results. */
  run(args: Argument[]): Float64Array {
    const { views, plain } = this;
    let elements = 0;
    for (let i = 0; i < views.length; i++) elements += (args[views[i]] as View).size;
    if (plain && elements < this.description.plainBelow)
      return this.finish(plain(...args), addonFrame);

    const active = engine();
    if (active.addon && this.isIn(active.addon)) return this.runNative(active, active.addon, args);

    const heap = currentHeap();
    let outside = 0;
    for (let i = 0; i < views.length; i++) {
      const view = args[views[i]] as View;
      if (!heap?.arena.holds(view)) outside += view.size;
    }
    if (heap && outside === 0) return this.runWasm(active, heap, args);
    // Copying pays for a single kernel only if most of its data is in the heap already.
    if (plain && 3 * outside > elements) return this.finish(plain(...args), addonFrame);
    return this.runStaged(active, args);
  }

  private isIn({ numbers }: Addon): boolean {
    if (this.number === -2) {
      this.number = numbers.get(this.code.key) ?? -1;
      if (this.number < 0 && !hasWarned) {
        hasWarned = true;
        console.warn(
          `mathkern: @mathkern/native lacks ${this.code.key}, which runs on wasm; update the packages together`,
        );
      }
    }
    return this.number >= 0;
  }

  private runNative({ addonSet, threads }: Engine, { run }: Addon, args: Argument[]): Float64Array {
    this.fill(addonFrame, args);
    addonFrame[KERNEL_SLOT] = this.number;
    addonFrame[INSTRUCTION_SET_SLOT] = addonSet;
    addonFrame[THREADS_SLOT] = threads;
    // Spelling out the usual counts is much faster than spreading an array.
    const { views } = this;
    const last = views.length - 1;
    const array = (i: number): NumericArray => (args[views[Math.min(i, last)]] as View).data;
    const status =
      last < 4
        ? run(addonFrame, array(0), array(1), array(2), array(3))
        : run(addonFrame, ...views.map((_, i) => array(i)));
    return this.finish(status, addonFrame);
  }

  private runWasm({ instructionSet }: Engine, heap: Heap, args: Argument[]): Float64Array {
    const { simd, relaxed } = this.code;
    const isRelaxed = instructionSet === 'relaxed-simd' && relaxed !== undefined;
    const kind = (isRelaxed ? 2 : 0) + (heap.threads > 1 ? 1 : 0);
    let module = this.modules[kind];
    if (!module) {
      const bytes = unpackModules(this.packedWasm).subarray(...(isRelaxed ? relaxed : simd));
      if (heap.threads > 1) shareMemory(bytes);
      module = new WebAssembly.Module(bytes);
      this.modules[kind] = module;
    }
    this.fill(heap.frame, args);
    return this.finish(heap.run(module, heap.frame[TASKS_SLOT]), heap.frame);
  }

  private runStaged(active: Engine, args: Argument[]): Float64Array {
    const views = this.views.map((position) => args[position] as View);
    return inHeap(views, this.reads, this.writes, (...places) => {
      for (const [i, position] of this.views.entries()) args[position] = places[i] as View;
      return this.runWasm(active, currentHeap() as Heap, args);
    });
  }

  private fill(frame: Float64Array, args: Argument[]): void {
    const { layout } = this.code;
    frame[TASKS_SLOT] = this.first ? (args[0] as number) : 1;
    for (let i = 0, slot = TASKS_SLOT + 1; i < layout.length; i++) {
      const letter = layout[i];
      const arg = args[this.first + i];
      if (letter === 'n' || letter === 'r') {
        frame[slot++] = +(arg as number);
      } else if (letter === 'w') {
        frame[slot++] = re(arg as Scalar);
        frame[slot++] = im(arg as Scalar);
      } else {
        if ((arg as View).precision.letter !== letter) this.finish(1, frame);
        writeView(frame, slot, arg as View);
        slot += 6;
      }
    }
  }

  private finish(status: number, frame: Float64Array): Float64Array {
    if (status !== 0) throw new RangeError(`the kernel ${this.code.key} refused its arguments`);
    return frame;
  }
}

function writeView(frame: Float64Array, slot: number, view: View): void {
  frame[slot] = view.offset;
  if ('length' in view) {
    frame[slot + 1] = view.length;
    frame[slot + 2] = 1;
    frame[slot + 3] = view.stride;
    frame[slot + 4] = 0;
  } else {
    frame[slot + 1] = view.rows;
    frame[slot + 2] = view.cols;
    frame[slot + 3] = view.rowStride;
    frame[slot + 4] = view.colStride;
  }
  frame[slot + 5] = view.conjugated ? -1 : 1;
}

/** Makes the function for a generated kernel. Nothing is compiled before it is called. */
export function defineKernel(
  description: Description,
  codes: Record<string, Code>,
  packedWasm: string,
): (...args: Argument[]) => Scalar | undefined {
  const { returns, parallel } = description;
  const selector = description.selector < 0 ? -1 : description.selector + (parallel ? 1 : 0);
  const variants: (Variant | undefined)[] = [undefined, undefined, undefined, undefined];
  return (...args) => {
    const precision = selector < 0 ? undefined : (args[selector] as View).precision;
    let variant = variants[precision?.ordinal ?? 0];
    if (!variant) {
      const code = precision ? codes[precision.letter] : Object.values(codes)[0];
      if (!code)
        throw new RangeError(
          `no kernel like ${Object.values(codes)[0].key} for precision ${precision?.letter}`,
        );
      variant = new Variant(description, code, packedWasm);
      variants[precision?.ordinal ?? 0] = variant;
    }
    const frame = variant.run(args);
    if (returns === 'nothing') return undefined;
    return returns === 'scalar' && precision?.isComplex ? complex(frame[0], frame[1]) : frame[0];
  };
}
