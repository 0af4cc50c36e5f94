/**
 * Builds the package in the current directory.
 *   compile    kernels and ES modules: enough to run and test
 *   complete   CommonJS and declarations, after `compile`
 *   root       all of the `mathkern` package, after the others are complete
 *   native     the addon, from the kernels of every package; with --arch or --platform, by a cross compiler
 */
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildAddon, generateModules, obstacle } from '@mathkern/kernelgen/build';
import { embedPackages } from './embed.js';
import { writeCommonJs, writeModules } from './modules.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    arch: { type: 'string', default: process.arch },
    platform: { type: 'string', default: process.platform },
    // Makes it an error to skip the addon.
    required: { type: 'boolean' },
  },
});

async function native(): Promise<void> {
  const { arch, platform, required } = options;
  const compiler = process.env.CC ?? 'cc';
  const output = resolve(`prebuilds/${platform}-${arch}.node`);
  const reason = await obstacle(compiler, arch);
  if (reason) {
    if (required) throw new Error(`cannot build the native addon: ${reason}`);
    rmSync(output, { force: true });
    console.log(`Skipping the native addon: ${reason}. The packages will run on WebAssembly.`);
    return;
  }
  const packageDirectories = readdirSync('..').map((name) => resolve('..', name));
  const sourceDirectory = resolve('src');
  await buildAddon({ sourceDirectory, packageDirectories, output, compiler, arch, platform });
}

async function compile(): Promise<void> {
  await generateModules(process.cwd());
  await writeModules();
}

async function complete(): Promise<void> {
  await writeCommonJs();
  // Loading TypeScript takes longer than all of `compile`.
  (await import('./declarations.js')).writeDeclarations();
}

async function root(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await compile();
  await complete();
  embedPackages();
}

const steps: Record<string, () => Promise<void>> = { compile, complete, root, native };
const step = steps[positionals[0]];
if (!step) throw new Error(`usage: mathkern-build ${Object.keys(steps).join(' | ')}`);
await step();
