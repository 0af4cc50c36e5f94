/** The npm peers. They are loaded only for the cases that run, and work on one thread. */
import { readFileSync } from 'node:fs';
import type { Contender, Peer } from '../case.js';
import { peerVersions } from '../report.js';

/** A package beside the wasm back end. `create` gets the exports of `entry`. */
export function npmPeer(
  name: string,
  target: number | undefined,
  // biome-ignore lint/suspicious/noExplicitAny: each package has its own exports, some without types
  create: (exports: any) => Contender | Promise<Contender>,
  entry = name,
): Peer {
  return {
    name,
    backend: 'wasm',
    target,
    threads: [1],
    async create() {
      const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
      peerVersions[name] = JSON.parse(readFileSync(manifest, 'utf8')).version;
      return create(await import(entry));
    },
  };
}

/** The rows of a real column-major matrix. */
export function toRows(a: ArrayLike<number>, rows: number, cols: number = rows): number[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: cols }, (_, j) => a[i + j * rows]),
  );
}

export function fromRows(rows: number[][]): Float64Array {
  const a = new Float64Array(rows.length * rows[0].length);
  return a.map((_, at) => rows[at % rows.length][Math.floor(at / rows.length)]);
}
