import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import koffi from 'koffi';

/** Compiles C into a library, and loads it. */
export function loadCompiled(source: string, flags: string[]): ReturnType<typeof koffi.load> {
  const directory = mkdtempSync(join(tmpdir(), 'peer-'));
  try {
    const [input, output] = ['loop.c', 'loop.so'].map((file) => join(directory, file));
    writeFileSync(input, source);
    execFileSync(process.env.CC ?? 'cc', [
      '-O2',
      '-shared',
      '-fPIC',
      input,
      ...flags,
      '-o',
      output,
    ]);
    return koffi.load(output);
  } finally {
    rmSync(directory, { recursive: true });
  }
}
