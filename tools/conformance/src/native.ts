// Compiles bridge.c on first use and loads it.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What bridge.c exports. Addresses are numbers. */
interface Bridge {
  readonly scratch: number;
  load(path: string): number;
  symbol(name: string): number;
  divert(id: number, name: string, library: string): void;
  view(address: number, bytes: number): ArrayBuffer;
  call(address: number, ...words: number[]): number;
  forward(frame: number): void;
  run(main: number, handler: (id: number, frame: number) => boolean): number;
}

const require = createRequire(import.meta.url);

function compiledBridge(): string {
  const source = fileURLToPath(new URL('../src/bridge.c', import.meta.url));
  const digest = createHash('sha256').update(readFileSync(source)).digest('hex').slice(0, 16);
  const cache = join(tmpdir(), `mathkern-conformance-${process.getuid?.()}`);
  const addon = join(cache, `bridge-${digest}.node`);
  if (existsSync(addon)) return addon;

  mkdirSync(cache, { recursive: true, mode: 0o700 });
  const headers: string = require('node-api-headers').include_dir;
  const partial = `${addon}.${process.pid}`;
  execFileSync('gcc', ['-O2', '-shared', '-fPIC', '-I', headers, source, '-o', partial, '-ldl']);
  renameSync(partial, addon);
  return addon;
}

export const native: Bridge = require(compiledBridge());
