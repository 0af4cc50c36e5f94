// Rewrites Netlib's input files. Their lines are found by the comments that follow the values.
import { readFileSync } from 'node:fs';
import type { Options } from './options.js';
import type { Suite } from './suites.js';

type Shape = Record<string, number>;

const QUICK_SIZES = [0, 1, 2, 5, 10];
/** The arrays end at 65 in the BLAS programs and at 132 in LAPACK's; some suites must stop earlier. */
const LARGE_SIZES: Record<string, number[]> = {
  level2: [1, 17, 32, 65],
  level3: [1, 17, 32, 65],
  svd: [33, 100],
  sep: [26, 45, 66],
  sg: [33, 100],
  sb: [33, 70],
  ed: [33, 80],
  gd: [33, 70],
  other: [33, 70, 132],
};

const half = (n: number): number => Math.ceil(n / 2);
const twoThirds = (n: number): number => Math.ceil((2 * n) / 3);
const rectangles = (n: number): Shape[] => [
  { M: n, N: n },
  { M: n, N: half(n) },
  { M: half(n), N: n },
];

/** The problem shapes that stand for one size, where a suite reads its dimensions in tuples. */
const SHAPES: Record<string, (n: number) => Shape[]> = {
  svd: rectangles,
  bb: rectangles,
  glm: (n) => [{ M: half(n), P: twoThirds(n), N: n }],
  lse: (n) => [{ M: n, P: half(n), N: twoThirds(n) }],
  gsv: (n) => [
    { M: n, P: twoThirds(n), N: half(n) },
    { M: half(n), P: twoThirds(n), N: n },
  ],
};

const withValues = (line: string, values: number[]): string =>
  line.replace(/^[-\d\s]+/, `${values.join(' ')}   `);

function setSizes(lines: string[], kind: string, sizes: number[]): void {
  const shapes = sizes.flatMap(SHAPES[kind] ?? ((n): Shape[] => [{ M: n, N: n, P: n }]));
  let countLine = 0;
  lines.forEach((line, index) => {
    const list = line.match(/\d\s+(?:values of ([MNP])\b|matrix dimensions)/i);
    if (/\d\s+number of/i.test(line)) countLine = index;
    if (!list) return;
    lines[index] = withValues(
      line,
      shapes.map((shape) => shape[list[1] ?? 'N']),
    );
    lines[countLine] = withValues(lines[countLine], [shapes.length]);
  });
}

/** Block sizes reach only the reference library, so repeats with other ones can be left out. */
const firstBlockSizeOnly = (line: string): string =>
  /number of (values of NB|parameter values)/i.test(line) ? withValues(line, [1]) : line;

const blockSizeOf20 = (line: string): string =>
  /\d\s+Values of NB/.test(line) ? withValues(line, [20]) : line;

function setSeed(line: string, seed: number): string {
  const digits = [1021, 2039, 3067, 4093].map(
    (factor) => (factor * (seed + 1) + (seed >> 12)) % 4096,
  );
  digits[3] |= 1;
  if (/Code to interpret the seed/.test(line)) return `2\n${digits.join(' ')}`;
  return /Seed for random number/.test(line) ? digits.join(' ') : line;
}

/** Keeps the paths asked for, as DGE or as GE; answers null when the file has none of them. */
function keepPaths(lines: string[], paths: string[]): string[] | null {
  const pathOf = (line: string): string => line.match(/^[SDCZ][A-Z\d]{2}\b/)?.[0] ?? '';
  const isWanted = (path: string): boolean => paths.includes(path) || paths.includes(path.slice(1));
  const kept = lines.filter((line) => !pathOf(line) || isWanted(pathOf(line)));
  return kept.some(pathOf) ? kept : null;
}

/** The text to feed to a suite, or null when the options leave nothing for it to do. */
export function inputFor(
  suite: Suite,
  { input, quick, large, sizes, seed, paths, deep, errorExits }: Options,
): string | null {
  if (!suite.input) return '';
  let lines = readFileSync(input ?? suite.input, 'latin1').split('\n');

  const preset = quick ? QUICK_SIZES : large && (LARGE_SIZES[suite.kind] ?? LARGE_SIZES.other);
  const chosen = sizes ?? preset;
  if (chosen) setSizes(lines, suite.kind, chosen);
  if (preset && !deep) lines = lines.map(firstBlockSizeOnly);
  // With small blocks, the lin programs give ?latrs3 too little workspace at large sizes.
  if (large && suite.kind === 'lin') lines = lines.map(firstBlockSizeOnly).map(blockSizeOf20);
  if (seed !== undefined) lines = lines.map((line) => setSeed(line, seed));
  if (!errorExits)
    lines = lines.map((line) => (/to test (the )?error exits|^T$/i.test(line) ? 'F' : line));
  const kept = paths && suite.group === 'lin' ? keepPaths(lines, paths) : lines;
  return kept?.join('\n') ?? null;
}
