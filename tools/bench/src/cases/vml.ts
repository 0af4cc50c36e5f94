import { createRequire } from 'node:module';
import type { FloatArray } from '@mathkern/core/internal';
import * as vml from '@mathkern/vml';
import { type Case, type Contender, checkBelow, type Peer } from '../case.js';
import { PRECISIONS, randomArray } from '../data.js';
import { sleefLoop } from '../peers/sleef.js';

const N = 100_000;

interface Subject {
  readonly sleef: string;
  /** The interval of each argument. */
  readonly domain: [number, number][];
  readonly scalar: () => (...args: number[]) => number;
  readonly scalarName?: string;
}

const SUBJECTS = {
  Exp: { sleef: 'exp', domain: [[-20, 20]], scalar: () => Math.exp },
  Ln: { sleef: 'log', domain: [[0.001, 1000]], scalar: () => Math.log },
  Sin: { sleef: 'sin', domain: [[-10, 10]], scalar: () => Math.sin },
  Pow: {
    sleef: 'pow',
    domain: [
      [0.1, 10],
      [-10, 10],
    ],
    scalar: () => Math.pow,
  },
  Erf: {
    sleef: 'erf',
    domain: [[-4, 4]],
    scalar: () => createRequire(import.meta.url)('@stdlib/math-base-special-erf'),
    scalarName: 'stdlib loop',
  },
  Tanh: { sleef: 'tanh', domain: [[-5, 5]], scalar: () => Math.tanh },
} satisfies Record<string, Subject>;

type Prepare = (args: FloatArray[], y: FloatArray) => () => void;

/** A loop of its own for each function, as a user would write it, so that V8 can inline the call. */
function scalarLoop({ scalar, sleef }: Subject): Prepare {
  return (args, y) => {
    const call = args.length === 1 ? 'f(a[i])' : 'f(a[i], b[i])';
    const body = `return function ${sleef}${y.BYTES_PER_ELEMENT}() { for (let i = 0; i < y.length; i++) y[i] = ${call}; }`;
    return new Function('f', 'y', 'a', 'b', body)(scalar(), y, ...args);
  };
}

function contender(subject: Subject, letter: 's' | 'd', n: number, prepare: Prepare): Contender {
  const precision = PRECISIONS[letter];
  const args = subject.domain.map(([from, to], k) =>
    randomArray(precision, n, k + 1).map((x) => from + ((x + 1) / 2) * (to - from)),
  );
  const y = new precision.ArrayType(n);
  return {
    run: prepare(args, y),
    check() {
      const f = subject.scalar();
      for (let i = 0; i < n; i++) {
        const expected = f(...args.map((x) => x[i]));
        checkBelow(Math.abs(y[i] - expected), 5 * precision.ulp * Math.abs(expected));
      }
    },
  };
}

function casesOf(family: keyof typeof SUBJECTS, letter: 's' | 'd'): Case[] {
  const subject: Subject = SUBJECTS[family];
  const name = `v${letter}${family}` as const;
  const routine = vml[name] as (n: number, ...arrays: FloatArray[]) => void;
  const ours = (mode: number) => () =>
    contender(subject, letter, N, (args, y) => () => {
      vml.vmlSetMode(mode);
      routine(N, ...args, y);
    });
  const peers: Peer[] = [
    {
      name: 'SLEEF',
      backend: 'native',
      target: 0.8,
      create: () => contender(subject, letter, N, (args, y) => sleefLoop(subject.sleef, args, y)),
    },
    {
      name: subject.scalarName ?? 'Math loop',
      backend: 'wasm',
      // `Math` has no erf, and a library's slow one would flatter the mean.
      mean: subject.scalarName ? undefined : { cases: `v${letter} HA ${N}`, target: 2.5 },
      create: () => contender(subject, letter, N, scalarLoop(subject)),
    },
  ];
  const highAccuracy = (['native', 'wasm'] as const).map((backend) => ({
    name: 'ours at HA',
    backend,
    target: 1,
    create: ours(vml.VML_HA),
  }));
  const low = { name: `${name} LA ${N}`, ours: ours(vml.VML_LA), peers: highAccuracy };
  return [
    { name: `${name} HA ${N}`, ours: ours(vml.VML_HA), peers },
    ...(letter === 'd' ? [low] : []),
  ];
}

export const cases: Case[] = (['d', 's'] as const).flatMap((letter) =>
  (Object.keys(SUBJECTS) as (keyof typeof SUBJECTS)[]).flatMap((family) => casesOf(family, letter)),
);
