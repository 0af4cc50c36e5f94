/** A million doubles. The aims are for the fastest peer of each back end, and so hold for all. */
import * as vsl from '@mathkern/vsl';
import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { type Case, type Contender, checkBelow, type Peer } from '../case.js';
import { gslLoop } from '../peers/gsl.js';
import { npmPeer } from '../peers/npm.js';

const N = 1_000_000;

type Moments = [mean: number, variance: number];
const UNIFORM: Moments = [0.5, 1 / 12];
const NORMAL: Moments = [0, 1];

/** `prepare` gives a function that fills r, or returns an array of its own. */
function contender(
  [mean, variance]: Moments,
  prepare: (r: Float64Array) => () => unknown,
): Contender {
  const r = new Float64Array(N);
  const fill = prepare(r);
  let result: unknown;
  return {
    run() {
      result = fill();
    },
    check() {
      const values = result instanceof Float64Array ? result : r;
      const z = values.map((x) => (x - mean) / Math.sqrt(variance));
      checkBelow(Math.abs(z.reduce((sum, x) => sum + x, 0) / N), 6 / Math.sqrt(N));
      checkBelow(Math.abs(z.reduce((sum, x) => sum + x * x, 0) / N - 1), 6 * Math.sqrt(2 / N));
    },
  };
}

const gsl = (moments: Moments, expression: string): Peer[] =>
  ['gfsr4', 'taus2', 'r250', 'mt19937'].map((type) => ({
    name: `GSL ${type}`,
    backend: 'native',
    target: 3,
    create: () => contender(moments, (r) => gslLoop(type, expression, r)),
  }));

/** Each peer gets a loop of its own, so that V8 can inline it. */
const looped = (moments: Moments, next: () => number): Contender =>
  contender(moments, (r) =>
    new Function(
      'r',
      'next',
      `for (let i = 0; i < r.length; i++) r[i] = next(); // ${Math.random()}`,
    ).bind(null, r, next),
  );

const numpy = (moments: Moments, method: string): Peer =>
  npmPeer('numpy-ts', 2, ({ random }) => {
    const generator = random.default_rng(1);
    let last: { data: Float64Array; dispose?(): void } | undefined;
    return contender(moments, () => () => {
      last?.dispose?.();
      last = generator[method](N);
      return last?.data;
    });
  });

const uniformPeers = [
  ...gsl(UNIFORM, 'gsl_rng_uniform(rng)'),
  numpy(UNIFORM, 'random'),
  npmPeer('@stdlib/random-base-mt19937', 2, (exports) =>
    looped(UNIFORM, exports.default.factory({ seed: 1 }).normalized),
  ),
  npmPeer(
    'pure-rand',
    2,
    ({ xoroshiro128plus }) => {
      const generator = xoroshiro128plus(1);
      // Its fastest way to a real, from one word like ours.
      return looped(UNIFORM, () => uniformFloat32(generator));
    },
    'pure-rand/generator/xoroshiro128plus',
  ),
];

const normalPeers = [
  ...gsl(NORMAL, 'gsl_ran_gaussian_ziggurat(rng, 1)'),
  numpy(NORMAL, 'standard_normal'),
  npmPeer('@stdlib/random-base-improved-ziggurat', 2, (exports) =>
    looped(NORMAL, exports.default.factory({ seed: 1 })),
  ),
];

const ours =
  (moments: Moments, brng: number, routine: typeof vsl.vdRngUniform, method: number) => () => {
    const stream = vsl.vslNewStream(brng, 1);
    return contender(moments, (r) => () => routine(method, stream, N, r, 0, 1));
  };

const { VSL_BRNG_MT19937: MT19937, VSL_BRNG_PHILOX4X32X10: PHILOX } = vsl;
const withoutAim = (peers: Peer[]): Peer[] => peers.map((peer) => ({ ...peer, target: undefined }));

export const cases: Case[] = [
  {
    name: `vdRngUniform MT19937 ${N}`,
    ours: ours(UNIFORM, MT19937, vsl.vdRngUniform, vsl.VSL_METHOD_DUNIFORM_STD),
    peers: uniformPeers,
  },
  {
    name: `vdRngUniform Philox ${N}`,
    ours: ours(UNIFORM, PHILOX, vsl.vdRngUniform, vsl.VSL_METHOD_DUNIFORM_STD),
    peers: withoutAim(uniformPeers),
  },
  {
    name: `vdRngGaussian ICDF MT19937 ${N}`,
    ours: ours(NORMAL, MT19937, vsl.vdRngGaussian, vsl.VSL_METHOD_DGAUSSIAN_ICDF),
    peers: normalPeers,
  },
];
