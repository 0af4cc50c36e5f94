/** Writes `src/generated`: for each kernel file, a module of callable kernels and its types. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { emitPlain } from '../emit/plain.js';
import { emitWat } from '../emit/wat.js';
import { layoutOf, type Parameter, type PrecisionLetter } from '../parameters.js';
import { PLAIN, RELAXED_SIMD, SIMD128 } from '../targets.js';
import { fromKernels } from './cache.js';
import { type Entry, kernelFiles, keyOf } from './catalogue.js';
import { packModules } from './pack.js';
import { assemble } from './wasm.js';

/** Where a crossing into the addon starts to pay for a single pass over the elements. */
const DEFAULT_PLAIN_BELOW = 96;

/** Appends the variant's wasm to `modules`. */
async function variantSource(
  entry: Entry,
  precision: PrecisionLetter,
  modules: Buffer[],
): Promise<string> {
  const { kernel } = entry;
  const { params, parallel, plainBelow } = kernel.options;
  const simd = await assemble(emitWat(kernel.record(precision, SIMD128)));
  const relaxed = await assemble(emitWat(kernel.record(precision, RELAXED_SIMD)));
  const append = (module: Buffer): string => {
    const start = modules.reduce((sum, { length }) => sum + length, 0);
    modules.push(module);
    return `[${start}, ${start + module.length}]`;
  };
  const names = [...(parallel ? ['tasks'] : []), ...Object.keys(params)];
  const fields = [
    `key: '${keyOf(entry, precision)}'`,
    `layout: '${layoutOf(Object.values(params), precision)}'`,
    `simd: ${append(simd)}`,
    ...(relaxed.equals(simd) ? [] : [`relaxed: ${append(relaxed)}`]),
    ...(plainBelow === false
      ? []
      : [`plain: ${emitPlain(kernel.record(precision, PLAIN), names)}`]),
  ];
  return `${precision}: {\n${fields.join(',\n')}\n}`;
}

/** The letter by which core's `defineKernel` knows how to treat an argument. */
function roleOf(parameter: Parameter): string {
  if (typeof parameter === 'string') return '-';
  return { input: 'r', output: 'w', inout: 'u' }[parameter.intent];
}

async function kernelSource(entry: Entry): Promise<string> {
  const { options, precisions } = entry.kernel;
  const parameters = Object.values(options.params);
  const selector = parameters.findIndex((p) => typeof p !== 'string' && p.content === 'element');
  if (selector < 0 && precisions.length > 1) {
    throw new Error(`${entry.name} needs a view of its elements to choose the precision`);
  }
  const description = {
    roles: parameters.map(roleOf).join(''),
    selector,
    parallel: options.parallel ?? false,
    returns: options.returns ?? 'nothing',
    plainBelow: options.plainBelow === false ? 0 : (options.plainBelow ?? DEFAULT_PLAIN_BELOW),
  };
  const variants: string[] = [];
  const modules: Buffer[] = [];
  for (const precision of precisions) {
    try {
      variants.push(await variantSource(entry, precision, modules));
    } catch (cause) {
      throw new Error(`cannot generate ${entry.name} in precision ${precision}`, { cause });
    }
  }
  const wasm = packModules(Buffer.concat(modules));
  return `/* @__PURE__ */ defineKernel(${JSON.stringify(description)}, {\n${variants.join(',\n')}\n}, '${wasm}')`;
}

function kernelType({ kernel: { options } }: Entry): string {
  const types = {
    ...{ integer: 'number', real: 'number', number: 'number', boolean: 'boolean' },
    ...{ scalar: 'Scalar', matrix: 'Matrix', vector: 'Vector' },
  };
  const parameters = Object.entries(options.params).map(
    ([name, p]) => `${name}: ${types[typeof p === 'string' ? p : p.kind]}`,
  );
  if (options.parallel) parameters.unshift('tasks: number');
  return `(${parameters.join(', ')}) => ${options.returns ? types[options.returns] : 'void'}`;
}

async function printExports(
  entries: Entry[],
  head: (name: string) => string,
  print: (entry: Entry) => string | Promise<string>,
): Promise<string> {
  let text = '';
  for (const name of new Set(entries.map(({ path }) => path[0]))) {
    const members: string[] = [];
    const group = entries.filter(({ path }) => path[0] === name);
    for (const entry of group) {
      const [, member] = entry.path;
      members.push((member === undefined ? '' : `'${member}': `) + (await print(entry)));
    }
    const isSingle = group[0].path.length === 1;
    text += `${head(name)} ${isSingle ? members[0] : `{\n${members.join(',\n')}\n}`};\n`;
  }
  return text;
}

async function moduleFiles(packageDirectory: string): Promise<[name: string, text: string][]> {
  const files = new Map<string, string>();
  const core = "from '@mathkern/core/internal';\n";
  for (const { stem, entries } of await kernelFiles(packageDirectory)) {
    const code = await printExports(entries, (name) => `export const ${name} =`, kernelSource);
    const types = await printExports(
      entries,
      (name) => `export declare const ${name}:`,
      kernelType,
    );
    files.set(`${stem}.js`, `import { defineKernel } ${core}${code}`);
    files.set(`${stem}.d.ts`, `import type { Matrix, Scalar, Vector } ${core}${types}`);
  }
  return [...files];
}

export async function generateModules(packageDirectory: string): Promise<void> {
  const files = await fromKernels(packageDirectory, 'modules', () => moduleFiles(packageDirectory));
  const output = join(packageDirectory, 'src/generated');
  rmSync(output, { recursive: true, force: true });
  for (const [name, text] of files) {
    mkdirSync(dirname(join(output, name)), { recursive: true });
    writeFileSync(join(output, name), text);
  }
}
