import { readFileSync, writeFileSync } from 'node:fs';
import { cached } from './cache.js';

/** These only shrink the module. Optimising is the engine's job. */
const PASSES = [
  ...['precompute-propagate', 'simplify-locals', 'optimize-instructions', 'vacuum'],
  ...['coalesce-locals', 'simplify-locals', 'vacuum', 'reorder-locals', 'remove-unused-brs'],
];

/** The binary module for a text. */
export async function assemble(text: string): Promise<Buffer> {
  const path = await cached(PASSES + text, '.wasm', async (draft) => {
    const { default: binaryen } = await import('binaryen');
    const module = binaryen.parseText(text);
    const { SIMD128, RelaxedSIMD, NontrappingFPToInt } = binaryen.Features;
    module.setFeatures(SIMD128 | RelaxedSIMD | NontrappingFPToInt);
    if (!module.validate()) throw new Error('a kernel gave invalid WebAssembly');
    module.runPasses(PASSES);
    writeFileSync(draft, module.emitBinary());
    module.dispose();
  });
  return readFileSync(path);
}
