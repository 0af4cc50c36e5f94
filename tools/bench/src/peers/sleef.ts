/** Debian's SLEEF. Its functions take vectors in registers, so a loop around one is compiled here. */
import { type FloatArray, instructionSets } from '@mathkern/core/internal';
import { loadCompiled } from './compiled.js';

const VARIANTS: Record<string, { suffix: string; bytes: number; flags: string[] }> = {
  avx512: { suffix: 'avx512f', bytes: 64, flags: ['-mavx512f'] },
  avx2: { suffix: 'avx2', bytes: 32, flags: ['-mavx2', '-mfma'] },
  neon: { suffix: 'advsimd', bytes: 16, flags: [] },
};

/** y = name(...args) by the 1-ulp function of the widest vectors. The length is a multiple of 16. */
export function sleefLoop(name: string, args: FloatArray[], y: FloatArray): () => void {
  const best = process.env.MATHKERN_INSTRUCTION_SET ?? instructionSets('native').at(-1);
  const { suffix, bytes, flags } = VARIANTS[best as string];
  const [type, letter] = y instanceof Float32Array ? ['float', 'f'] : ['double', 'd'];
  const lanes = bytes / y.BYTES_PER_ELEMENT;
  const symbol = `Sleef_${name}${letter}${lanes}_u10${suffix}`;
  const source = `
    typedef ${type} vector __attribute__((vector_size(${bytes}), aligned(1)));
    vector ${symbol}(${args.map(() => 'vector')});
    void run(int count, vector *y, ${args.map((_, k) => `vector *x${k}`)}) {
      for (int i = 0; i < count; i++) y[i] = ${symbol}(${args.map((_, k) => `x${k}[i]`)});
    }`;
  const library = loadCompiled(source, [...flags, '-lsleef']);
  const run = library.func('run', 'void', ['int', 'void *', ...args.map(() => 'void *')]);
  return () => run(y.length / lanes, y, ...args);
}
