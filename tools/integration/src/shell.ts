/** Runs commands as on a stranger's machine: no C compiler, and nothing of this checkout in reach. */
import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { cacheDirectory } from '@mathkern/kernelgen/build';
import { ROOT } from './workspace.js';

/** NODE_PATH, which pnpm sets, would let an undeclared dependency resolve. */
const OURS =
  /^(NODE_PATH|NODE_ENV|FORCE_COLOR|MATHKERN_.*|npm_(?!config_(registry|cache|userconfig)$).*)$/;

const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  CC: 'false',
  NO_COLOR: '1',
  // Generating the kernels again would take minutes.
  MATHKERN_BUILD_CACHE: cacheDirectory(),
};

export interface Output {
  stdout: string;
  stderr: string;
}

/** Rejects, with all that the command printed, unless it succeeds. */
export function run(cwd: string, [file, ...args]: string[], variables = {}): Promise<Output> {
  const options = { cwd, env: { ...ENVIRONMENT, ...variables }, maxBuffer: 2 ** 26 };
  return new Promise((resolve, reject) => {
    execFile(file, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

export const rootTool = (name: string): string => join(ROOT, 'node_modules/.bin', name);
export const ownTool = (name: string): string =>
  join(ROOT, 'tools/integration/node_modules/.bin', name);
