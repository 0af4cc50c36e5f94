/** What differs between operating systems in making a Node-API library. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { cached } from './cache.js';

export const run = promisify(execFile);

export const nodeApi: { include_dir: string; def_paths: { node_api_def: string } } = createRequire(
  import.meta.url,
)('node-api-headers');

export const platformFlags = (platform: string): string[] =>
  platform === 'win32' ? ['-DBUILDING_NODE_EXTENSION'] : ['-fPIC'];

/** A Windows library must say at link time which of its symbols node.exe provides. */
function importLibrary(arch: string): Promise<string> {
  const definitions = nodeApi.def_paths.node_api_def;
  const machine = arch === 'arm64' ? 'arm64' : 'i386:x86-64';
  return cached(machine + readFileSync(definitions, 'utf8'), '.a', async (draft) => {
    await run('llvm-dlltool', ['-m', machine, '-d', definitions, '-D', 'node.exe', '-l', draft]);
  });
}

/** The pool's threads outlive a worker that loaded the addon: Linux pins it here, the others in C. */
export async function linkFlags(platform: string, arch: string): Promise<string[]> {
  if (platform === 'win32') return ['-static', await importLibrary(arch)];
  return platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : ['-Wl,-z,nodelete'];
}
