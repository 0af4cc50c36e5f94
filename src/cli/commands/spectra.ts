/** `eig` and `svd`. Both work on the dense matrix, and find vectors only if they are to be written. */
import type { Scalar } from '@mathkern/core';
import { partsOf } from '@mathkern/core/internal';
import { type ArrayMatrix, toDense } from '@mathkern/core/io';
import * as linalg from '@mathkern/linalg';
import { concerning } from '../file-errors.js';
import { checkSquare, readInput } from '../input.js';
import type { Command, Options, Outcome } from '../job.js';
import { fromList, fromMatrix } from '../matrices.js';
import { backendRows, duration, inputFields, inputText, resultRows, table } from '../report.js';
import { timed } from '../systems.js';

interface Spectrum {
  method: string;
  values: Scalar[];
  vectors?: Outcome['matrices'];
}

function isHermitian({ rows, field, values }: ArrayMatrix): boolean {
  const parts = partsOf(field);
  for (let j = 0; j < rows; j++) {
    for (let i = j; i < rows; i++) {
      const below = (i + j * rows) * parts;
      const above = (j + i * rows) * parts;
      if (values[below] !== values[above]) return false;
      if (parts === 2 && values[below + 1] !== -values[above + 1]) return false;
    }
  }
  return true;
}

function eigenSpectrum(a: ArrayMatrix, options: Options): Spectrum {
  checkSquare(a);
  const method = isHermitian(a) ? 'eigh' : 'eig';
  if (options.vectors === undefined) {
    const only = { vectors: false } as const;
    return { method, ...(method === 'eigh' ? linalg.eigh(a, only) : linalg.eig(a, only)) };
  }
  const { values, vectors } = method === 'eigh' ? linalg.eigh(a) : linalg.eig(a);
  return { method, values, vectors: { vectors: fromMatrix(vectors) } };
}

function singularSpectrum(a: ArrayMatrix, options: Options): Spectrum {
  if (options.leftVectors === undefined && options.rightVectors === undefined)
    return { method: 'svd', values: linalg.svd(a, { vectors: false }).s };
  const { u, s, v } = linalg.svd(a);
  const vectors = { leftVectors: fromMatrix(u), rightVectors: fromMatrix(v) };
  return { method: 'svd', values: s, vectors };
}

const spectrumCommand =
  (label: string, find: (a: ArrayMatrix, options: Options) => Spectrum): Command =>
  ({ inputs: [path], options }, announce) => {
    const input = readInput(path, options, announce);
    announce(`finding the ${label}`);
    const [{ method, values, vectors }, seconds] = concerning(path, () => {
      const a = toDense(input.matrix);
      return timed(() => find(a, options));
    });
    const output = fromList(values);
    return {
      text: table([
        ['matrix', inputText(input)],
        ...backendRows(),
        ['time', `${duration(seconds)} (${method})`],
        ...resultRows(label, output),
      ]),
      report: () => ({ a: inputFields(input), method, seconds, values }),
      matrices: { output, ...vectors },
    };
  };

export const eig = spectrumCommand('eigenvalues', eigenSpectrum);
export const svd = spectrumCommand('singular values', singularSpectrum);
