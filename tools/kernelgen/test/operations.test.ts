import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { instructionSets } from '@mathkern/core/internal';
import { Random } from '@mathkern/testing';
import { afterAll, expect, test } from 'vitest';
import { buildAddon } from '../src/build/addon.js';
import { assemble } from '../src/build/wasm.js';
import { emitPlain } from '../src/emit/plain.js';
import { emitWat } from '../src/emit/wat.js';
import { AVX2, AVX512, lanesOn, NEON, PLAIN, RELAXED_SIMD, SIMD128 } from '../src/targets.js';
import { operationsOn, performAll, SLOT } from './kernels/operations.js';

const LENGTH = (2 + operationsOn(SIMD128).length) * SLOT;
const FLOATS = [0.5, -0.5, 1.5, 2.5, -2.5, -3.75, 0.49999997, 1 / 3, 1e9, -8388607.5];
const directory = mkdtempSync(join(tmpdir(), 'kernelgen-'));
afterAll(() => rmSync(directory, { recursive: true }));

function frameFor(arrays) {
  const views = arrays.flatMap((array) => [
    array.byteOffset / array.BYTES_PER_ELEMENT,
    LENGTH,
    1,
    1,
    0,
    1,
  ]);
  return Object.assign(new Float64Array(99), [0, 0, 1, ...views]);
}

function plainRunner(target) {
  const source = emitPlain(performAll.record('d', target), ['f32', 'f64', 'i32']);
  const run = new Function(`return ${source}`)()([]);
  return (arrays) => run(...arrays.map((data) => ({ data, offset: 0, length: LENGTH, stride: 1 })));
}

async function wasmRunner(target) {
  const bytes = await assemble(emitWat(performAll.record('d', target)));
  const heap = new WebAssembly.Memory({ initial: 8, maximum: 8 });
  const { instance } = await WebAssembly.instantiate(bytes, { m: { heap } });
  return (arrays) => {
    const places = arrays.map(
      (array, i) => new array.constructor(heap.buffer, (i + 1) * 2 ** 17, LENGTH),
    );
    for (const [i, place] of places.entries()) place.set(arrays[i]);
    new Float64Array(heap.buffer).set(frameFor(places));
    const status = instance.exports.run(0, 1024);
    for (const [i, place] of places.entries()) arrays[i].set(place);
    return status;
  };
}

async function nativeRunner(target) {
  const output = join(directory, `${target.name}.node`);
  await buildAddon({
    sourceDirectory: fileURLToPath(new URL('../../../packages/native/src', import.meta.url)),
    packageDirectories: [fileURLToPath(new URL('.', import.meta.url))],
    output,
    compiler: process.env.CC ?? 'cc',
    arch: process.arch,
  });
  const addon = createRequire(import.meta.url)(output);
  const choice = { 96: 0, 97: addon.instructionSets.indexOf(target.name), 98: 1 };
  return (arrays) => addon.run(Object.assign(frameFor(arrays), choice), ...arrays);
}

const RUNNERS = { plain: plainRunner, wasm: wasmRunner, native: nativeRunner };
const STORED = {
  f32: (x) => Math.fround(Number(x)),
  f64: Number,
  i32: (x) => BigInt.asIntN(32, BigInt(x)),
  i64: (x) => BigInt.asIntN(64, BigInt(x)),
};

const here = ['plain', ...instructionSets('wasm'), ...instructionSets('native')];
const targets = [PLAIN, SIMD128, RELAXED_SIMD, AVX2, AVX512, NEON].filter(({ name }) =>
  here.includes(name),
);

test.each(targets)('every operation has its meaning on $name', async (target) => {
  const run = await RUNNERS[target.family](target);
  const random = new Random(1);
  for (let round = 0; round < 12; round++) {
    const [f32, f64, i32] = [Float32Array, Float64Array, Int32Array].map(
      (Type) => new Type(LENGTH),
    );
    for (let i = 0; i < 2 * SLOT; i++) {
      const isTie = i >= SLOT && round % 4 === 0;
      f64[i] = isTie ? f64[i - SLOT] : random.pick(FLOATS);
      f32[i] = f64[i];
      i32[i] = isTie ? i32[i - SLOT] : random.signed() * 2 ** 31;
    }
    expect(run([f32, f64, i32])).toBe(0);
    const lanes = (type, slot) => {
      const array = { f32, f64, i32, i64: new BigInt64Array(i32.buffer) }[type];
      const start = slot * (type === 'i64' ? SLOT / 2 : SLOT);
      return Array.from(array.subarray(start, start + lanesOn(target, type)), STORED[type]);
    };
    const [actual, wanted] = [{}, {}];
    for (const [slot, { name, from, to, expected }] of operationsOn(target).entries()) {
      const [a, b] = [lanes(from, 0), lanes(from, 1)];
      actual[name] = lanes(to, 2 + slot);
      wanted[name] = actual[name].map((_, i) => STORED[to](expected(a, b, i, target)));
    }
    expect(actual).toEqual(wanted);
  }
});
