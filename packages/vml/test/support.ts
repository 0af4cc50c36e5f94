import { readdirSync, readFileSync } from 'node:fs';
import * as vml from '@mathkern/vml';
import { afterEach } from 'vitest';

const DATA = new URL('../../../test-data/vml/', import.meta.url);

/** The short names of the functions that have hard cases. */
export const NAMES = readdirSync(DATA)
  .filter((file) => file.endsWith('.txt'))
  .map((file) => file.slice(0, -4));

/** `routineOf('invsqrt', D)` is `vdInvSqrt`. */
export const routineOf = (name, { letter }) =>
  vml[Object.keys(vml).find((key) => key.toLowerCase() === `v${letter}${name}`)];

export function hardCases(name, precision) {
  const rows = readFileSync(new URL(`${name}.txt`, DATA), 'utf8')
    .split('\n')
    .filter((line) => line.startsWith(precision.letter))
    .map((line) => line.split(' ').slice(1).map(Number));
  const columns = rows[0].map((_, k) => rows.map((row) => row[k]));
  const [nearest, excess] = columns.slice(-2);
  return {
    args: columns.slice(0, -2).map((column) => precision.ArrayType.from(column)),
    nearest,
    excess,
  };
}

export function restoreStateAfterEach() {
  afterEach(() => {
    vml.vmlSetMode(vml.VML_HA | vml.VML_ERRMODE_DEFAULT);
    vml.vmlClearErrorCallBack();
  });
}
