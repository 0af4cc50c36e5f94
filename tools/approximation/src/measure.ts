/**
 * Measures vml's errors against MPFR on every instruction set that runs here.
 *
 *   measure [--samples N] [--write] [function…]
 *
 * It prints the rows of the table in docs/vector-math.md, and fails if a bound is broken. With
 * --write it also renews the hard cases in test-data/vml.
 */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { setBackend, setThreads } from '@mathkern/core';
import { D, type FloatArray, instructionSets, type Precision, S } from '@mathkern/core/internal';
import { Random } from '@mathkern/testing/random';
import { spacing, ulpError } from '@mathkern/testing/ulp';
import * as vml from '@mathkern/vml';
import { Draw, SUBJECTS, type Subject } from './functions.js';
import { withReals } from './real.js';

const BOUNDS = [
  [vml.VML_HA, 1],
  [vml.VML_LA, 4],
];
/** Kept for each instruction set and accuracy, and from each way to draw. */
const [WORST_KEPT, DRAWN_KEPT] = [3, 8];
const SPECIAL = [0, 0.5, 1, 2, 3, Infinity].flatMap((x) => [x, -x]).concat(Number.NaN);

const { values: options, positionals } = parseArgs({
  options: { samples: { type: 'string', default: '50000' }, write: { type: 'boolean' } },
  allowPositionals: true,
});

/** Arguments, the rounded result, and how far the exact one lies above that, in ulp. */
interface Point {
  args: number[];
  nearest: number;
  excess: number;
}

function pointAt({ exact }: Subject, precision: Precision<FloatArray>, given: number[]): Point {
  const round = precision === S ? Math.fround : Number;
  const args = given.map(round);
  return withReals(() => {
    const value = exact(args[0], args[1]);
    const nearest = round(value.toNumber());
    const excess = Number.isFinite(nearest)
      ? value.sub(nearest).div(spacing(precision, nearest)).toNumber()
      : 0;
    return { args, nearest, excess };
  });
}

/** The points, and how many of the first ones are always kept. */
function pointsOf(subject: Subject, precision: Precision<FloatArray>): [Point[], number] {
  const range =
    precision === S
      ? { digits: 24, least: -149, most: 128 }
      : { digits: 53, least: -1074, most: 1024 };
  const draw = new Draw(new Random(1), range);
  const { ways, hard = [] } = subject;
  const drawn = Array.from({ length: Number(options.samples) }, (_, i) =>
    [ways[i % ways.length](draw)].flat(),
  );
  const ends = [2 ** range.least, precision.tiny, precision.huge].flatMap((x) => [x, -x]);
  const singles = [...SPECIAL, ...ends, ...hard];
  const fixed = singles.flatMap((a) =>
    drawn[0].length === 1 ? [[a]] : singles.map((b) => [a, b]),
  );
  const points = [...fixed, ...drawn].map((args) => pointAt(subject, precision, args));
  return [points, fixed.length + DRAWN_KEPT * ways.length];
}

function errorsAt(name: string, precision: Precision<FloatArray>, points: Point[]): Float64Array {
  const args = points[0].args.map((_, k) =>
    new precision.ArrayType(points.length).map((_zero, i) => points[i].args[k]),
  );
  const results = (vml[name as 'exp'] as (...arrays: FloatArray[]) => FloatArray)(...args);
  return Float64Array.from(points, ({ nearest, excess }, i) =>
    ulpError(precision, results[i], nearest, excess),
  );
}

function worstOf(errors: Float64Array): number[] {
  let worst: number[] = [];
  for (const [i, error] of errors.entries()) {
    if (worst.length === WORST_KEPT && error <= errors[worst[WORST_KEPT - 1]]) continue;
    worst = [...worst, i].sort((p, q) => errors[q] - errors[p]).slice(0, WORST_KEPT);
  }
  return worst;
}

const show = (x: number): string => (Object.is(x, -0) ? '-0' : String(x));

/** The worst error at each accuracy, and the lines of the hard cases. */
function measure(name: string, precision: Precision<FloatArray>) {
  const [points, alwaysKept] = pointsOf(SUBJECTS[name], precision);
  const kept = new Set(points.slice(0, alwaysKept));
  const worst = BOUNDS.map(([mode, bound]) => {
    vml.vmlSetMode(mode);
    let most = 0;
    for (const backend of ['native', 'wasm'] as const) {
      for (const instructionSet of instructionSets(backend)) {
        setBackend(backend, { instructionSet });
        const errors = errorsAt(name, precision, points);
        const positions = worstOf(errors);
        for (const i of positions) kept.add(points[i]);
        const error = errors[positions[0]];
        if (error >= bound && error > most) {
          const call = `${name}(${points[positions[0]].args.map(show)})`;
          console.error(
            `${precision.letter} ${call} on ${instructionSet} is off by ${error} ulp, not under ${bound}`,
          );
          process.exitCode = 1;
        }
        most = Math.max(most, error);
      }
    }
    return most;
  });
  const lines = [...kept].map(({ args, nearest, excess }) =>
    [precision.letter, ...args.map(show), show(nearest), excess.toFixed(3)].join(' '),
  );
  return { worst, lines };
}

setThreads(1);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUBJECTS)) {
  if (!SUBJECTS[name]) throw new Error(`no function is called ${name}`);
  const results = [D, S].map((precision) => measure(name, precision));
  const cells = results.flatMap(({ worst }) =>
    worst.map((x) => (Math.ceil(100 * x) / 100).toFixed(2)),
  );
  console.log(`| \`${name}\` | ${cells.join(' | ')} |`);
  if (options.write) {
    const path = new URL(`../../../test-data/vml/${name}.txt`, import.meta.url);
    writeFileSync(path, `${results.flatMap(({ lines }) => lines).join('\n')}\n`);
  }
}
