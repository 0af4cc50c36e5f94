/** Compiles the kernels of several packages, for each instruction set, into the Node-API addon. */
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { emitC } from '../emit/c.js';
import { layoutOf } from '../parameters.js';
import { AVX2, AVX512, NEON, type Target } from '../targets.js';
import { cacheDirectory, cached, fromKernels } from './cache.js';
import { type KernelFile, kernelFiles, keyOf } from './catalogue.js';
import { linkFlags, nodeApi, platformFlags, run } from './link.js';

export interface AddonOptions {
  /** The addon's hand-written C. */
  readonly sourceDirectory: string;
  readonly packageDirectories: string[];
  readonly output: string;
  readonly compiler: string;
  readonly arch: string;
  /** As in `process.platform`, which is the default. */
  readonly platform?: string;
}

/** In the order of `instruction_sets` in the addon. */
const TARGETS: Record<string, [Target, string[]][]> = {
  x64: [
    [AVX2, ['-mavx2', '-mfma']],
    [AVX512, ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mavx512bw', '-mfma']],
  ],
  arm64: [[NEON, []]],
};

/** Floating-point arithmetic stays exactly as written, and integers wrap. */
const FLAGS = [
  ...['-fvisibility=hidden', '-fwrapv', '-fno-strict-aliasing'],
  ...['-ffp-contract=off', '-fno-math-errno', '-fno-tree-vectorize'],
];

/** GCC for Windows does not align the stack for the AVX registers that it spills. */
const PROBE = `#include <pthread.h>
#if !__has_builtin(__builtin_shufflevector) || (defined _WIN32 && !defined __clang__)
#error
#endif
`;

/** Why the addon cannot be built here, if it cannot. */
export async function obstacle(compiler: string, arch: string): Promise<string | undefined> {
  if (!TARGETS[arch]) return `there are no kernels for ${arch} processors`;
  const probe = run(compiler, ['-fsyntax-only', '-x', 'c', '-']);
  probe.child.stdin?.on('error', () => {});
  probe.child.stdin?.end(PROBE);
  return probe.then(
    () => undefined,
    () =>
      `"${compiler}" is not Clang or, outside Windows, GCC 12 or later (CC names another compiler)`,
  );
}

const symbolOf = (name: string, precision: string, target: Target): string =>
  `${name}_${precision}_${target.name}`.replace(/\W/g, '_');

function kernelUnit({ entries }: KernelFile, target: Target): string {
  const functions = entries.flatMap(({ name, kernel }) =>
    kernel.precisions.map((p) => emitC(kernel.record(p, target), symbolOf(name, p, target))),
  );
  return `#include "vector.h"\n${functions.join('')}`;
}

/** A row of the addon's table of kernels. */
interface Variant {
  key: string;
  layout: string;
  symbols: string[];
}

function variantsOf(files: KernelFile[], targets: Target[]): Variant[] {
  return files
    .flatMap(({ entries }) => entries)
    .flatMap((entry) =>
      entry.kernel.precisions.map((precision) => ({
        key: keyOf(entry, precision),
        layout: layoutOf(Object.values(entry.kernel.options.params), precision),
        symbols: targets.map((target) => symbolOf(entry.name, precision, target)),
      })),
    );
}

function tableUnit(variants: Variant[]): string {
  return [
    '#include "kernel.h"',
    ...variants.flatMap(({ symbols }) => symbols.map((symbol) => `KERNEL(${symbol});`)),
    'const struct kernel kernels[] = {',
    ...variants.map(({ key, layout, symbols }) => `{"${key}", "${layout}", {${symbols}}},`),
    `};\nconst int kernel_count = ${variants.length};\n`,
  ].join('\n');
}

async function inParallel<T>(jobs: (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  const queue = jobs.entries();
  const worker = async (): Promise<void> => {
    for (const [i, job] of queue) results[i] = await job();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}

export async function buildAddon(options: AddonOptions): Promise<void> {
  const { sourceDirectory, compiler, output, platform = process.platform } = options;
  const sources = (extension: string): string[] =>
    readdirSync(sourceDirectory)
      .filter((name) => name.endsWith(extension))
      .map((name) => readFileSync(join(sourceDirectory, name), 'utf8'));
  const toolchain = (await run(compiler, ['--version'])).stdout + sources('.h');

  const compile = (source: string, extraFlags: string[] = []): Promise<string> => {
    const flags = ['-O2', ...platformFlags(platform), ...FLAGS, ...extraFlags];
    return cached(toolchain + flags + source, '.o', async (draft) => {
      const includes = ['-I', sourceDirectory, '-I', nodeApi.include_dir];
      writeFileSync(`${draft}.c`, source);
      await run(compiler, [...flags, ...includes, '-c', `${draft}.c`, '-o', draft]);
      rmSync(`${draft}.c`);
    });
  };

  const targets = TARGETS[options.arch];
  const compilePackage = async (directory: string) => {
    const files = await kernelFiles(directory);
    const jobs = files.flatMap((file) =>
      targets.map(
        ([target, flags]) =>
          () =>
            compile(kernelUnit(file, target), flags),
      ),
    );
    return {
      objects: (await inParallel(jobs)).map((path) => basename(path)),
      variants: variantsOf(
        files,
        targets.map(([target]) => target),
      ),
    };
  };
  const [objects, variants]: [string[], Variant[]] = [[], []];
  for (const directory of options.packageDirectories) {
    const compiled = await fromKernels(directory, toolchain + options.arch, () =>
      compilePackage(directory),
    );
    objects.push(...compiled.objects);
    variants.push(...compiled.variants);
  }
  for (const source of [tableUnit(variants), ...sources('.c')])
    objects.push(basename(await compile(source)));

  const linking = ['-shared', '-pthread', ...objects, ...(await linkFlags(platform, options.arch))];
  const library = await cached(`${linking}`, '.node', async (draft) => {
    // Bare file names keep the command under the length that Windows allows.
    await run(compiler, [...linking, '-lm', '-o', draft], { cwd: cacheDirectory() });
  });
  mkdirSync(dirname(output), { recursive: true });
  copyFileSync(library, `${output}.new`);
  renameSync(`${output}.new`, output);
}
