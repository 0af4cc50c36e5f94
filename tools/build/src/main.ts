/**
 * Builds the package in the current directory.
 *   compile    kernels and ES modules: enough to run and test
 *   complete   CommonJS and declarations, after `compile`
 *   native     the addon, from the kernels of every package
 */
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildAddon, generateModules, obstacle } from '@mathkern/kernelgen/build';
import { bundleCommonJsAndTypes, bundleModules } from './bundle.js';

async function native(): Promise<void> {
  const compiler = process.env.CC ?? 'cc';
  const output = resolve(`prebuilds/${process.platform}-${process.arch}.node`);
  const reason = await obstacle(compiler, process.arch);
  if (reason) {
    rmSync(output, { force: true });
    console.log(`Skipping the native addon: ${reason}. The packages will run on WebAssembly.`);
    return;
  }
  const packageDirectories = readdirSync('..').map((name) => resolve('..', name));
  const sourceDirectory = resolve('src');
  await buildAddon({ sourceDirectory, packageDirectories, output, compiler, arch: process.arch });
}

async function compile(): Promise<void> {
  await generateModules(process.cwd());
  await bundleModules();
}

const steps: Record<string, () => Promise<void>> = {
  compile,
  complete: bundleCommonJsAndTypes,
  native,
};
const step = steps[process.argv[2]];
if (!step) throw new Error(`usage: mathkern-build ${Object.keys(steps).join(' | ')}`);
await step();
