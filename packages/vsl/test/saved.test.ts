// The fixtures were written by the first release. They are promises to users: add to them, and never change one.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { onEveryTarget } from '@mathkern/testing';
import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';
import { checksum } from '../src/checksum.js';
import { bits, draw, GENERATORS, type Request, streamOf, uniforms } from './support.js';

const fixture = <T>(name: string): T[] =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const STATES = fixture<{ saved: vsl.SavedStream; next: number[] }>('states-v1');
const SEQUENCES = fixture<{
  brng: number;
  seed: number;
  skip: number;
  letter: 's' | 'd' | 'i';
  request: Request;
  n: number;
  sha256: string;
}>('sequences');

onEveryTarget(() => {
  test('states of version 1 open and go on as they did', () => {
    expect(new Set(STATES.map(({ saved }) => saved.brng))).toEqual(
      new Set(Object.values(GENERATORS)),
    );
    for (const { saved, next } of STATES) expect(bits(vsl.vslLoadStream(saved), 4)).toEqual(next);
  });

  test('integer and uniform sequences keep their bits', () => {
    const changed = SEQUENCES.filter(({ brng, seed, skip, letter, request, n, sha256 }) => {
      const stream = streamOf(brng, seed);
      if (skip > 0) vsl.vslSkipAheadStream(stream, skip);
      return (
        createHash('sha256')
          .update(draw(letter, request, stream, n))
          .digest('hex') !== sha256
      );
    });
    expect(changed).toEqual([]);
  });
});

test('the Wichmann–Hill sets keep their constants', () => {
  const all = Float64Array.from(
    { length: 273 },
    (_, set) => uniforms(streamOf(vsl.VSL_BRNG_WH + set), 9)[8],
  );
  expect(createHash('sha256').update(all).digest('hex')).toBe(
    'e88a603fc8c0daffd2a27a4816d2f2d732aeec96d587cf7d3d39c8c398dc0a29',
  );
});

test('half a Box–Muller pair is saved too', () => {
  const stream = streamOf(GENERATORS.MT19937, 1);
  const request: Request = ['Gaussian', vsl.VSL_METHOD_DGAUSSIAN_BOXMULLER2, 0, 1];
  draw('d', request, stream, 3);
  const restored = vsl.vslLoadStream(JSON.stringify(vsl.vslSaveStream(stream)));
  expect(draw('d', request, restored, 4)).toEqual(draw('d', request, stream, 4));
});

test('a worker goes on from a saved state', async () => {
  const stream = new vsl.RandomStream({ seed: 1 }).skip(1000);
  const worker = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads');
     import(workerData.url).then(({ RandomStream }) => parentPort.postMessage(RandomStream.fromJSON(workerData.saved).uniform(900)));`,
    {
      eval: true,
      workerData: {
        url: new URL('../dist/index.js', import.meta.url).href,
        saved: stream.toJSON(),
      },
    },
  );
  const [theirs] = await once(worker, 'message');
  expect(Array.from(theirs)).toEqual(Array.from(stream.uniform(900)));
});

test('damaged, foreign and newer states are refused', () => {
  const good = vsl.vslSaveStream(streamOf(GENERATORS.MCG31, 5));
  const resealed = (changes: object) => {
    const saved = { ...good, ...changes };
    return {
      ...saved,
      checksum: checksum([saved.brng, saved.generator, saved.state, saved.spare]),
    };
  };
  const refusals: [unknown, RegExp][] = [
    [JSON.stringify(good).slice(0, -9), /not JSON/],
    [null, /not a saved stream/],
    [{ ...good, format: 'other' }, /not a saved stream/],
    [{ ...good, version: 2 }, /version 2.*update/],
    [{ ...good, version: '1' }, /damaged/],
    [{ ...good, spare: undefined }, /damaged/],
    [{ ...good, state: [6, good.state[1]] }, /checksum/],
    [resealed({ state: [0.5, 1] }), /wrong kind/],
    [resealed({ state: [0, 1] }), /no such state/],
    [resealed({ state: [1] }), /no such state/],
    [resealed({ generator: 'user-00000000' }), /register it/],
  ];
  for (const [saved, message] of refusals)
    expect(() => vsl.vslLoadStream(saved as string)).toThrow(message);
});
