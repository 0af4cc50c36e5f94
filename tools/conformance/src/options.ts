// The command line.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { GROUPS } from './suites.js';

export const USAGE = `usage: pnpm conformance [options] [blas | cblas | lin | eig | SUITE]...
  --module FILE     test this module instead of the packages; may be repeated
  --quick, --large  small sizes, or sizes near the programs' limits
  --sizes 3,40      these sizes
  --seed N          another random seed (eig suites)
  --paths DGE,PO    only these paths (lin suites)
  --input FILE      another input file (one suite)
  --only LIST       take only these routines from the modules: dgetrf,?lasd*,ch5
  --deep            also divert calls made by the reference LAPACK and by the checking code
  --no-error-exits  skip the tests of illegal arguments
  --baseline        run and count the reference library alone
  --timeout S       limit per suite (default: 600)
  --keep            keep the output of suites that pass, too
  --json            print the results as JSON
  --coverage        list the routines that the modules lack, and run nothing`;

export interface Options {
  words: string[];
  modules: string[];
  timeout: number;
  errorExits: boolean;
  sizes?: number[];
  seed?: number;
  paths?: string[];
  input?: string;
  only?: string;
  quick?: boolean;
  large?: boolean;
  deep?: boolean;
  baseline?: boolean;
  keep?: boolean;
  json?: boolean;
  coverage?: boolean;
  help?: boolean;
}

function wholeNumber(text: string, option: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${option} takes whole numbers, not "${text}"`);
  return Number(text);
}

function builtPackages(): string[] {
  const paths = ['blas', 'lapack'].map((name) =>
    fileURLToPath(new URL(`../../../packages/${name}/dist/index.js`, import.meta.url)),
  );
  if (!paths.every(existsSync)) throw new Error('the packages are not built: run pnpm compile');
  return paths;
}

export function parseOptions(args: string[]): Options {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...{ quick: flag, large: flag, deep: flag, 'no-error-exits': flag, baseline: flag },
      ...{ keep: flag, json: flag, coverage: flag, help: flag },
      ...{ sizes: text, seed: text, paths: text, input: text, only: text, timeout: text },
      module: { type: 'string', multiple: true },
    },
  });
  if (values.quick && values.large) throw new Error('--quick and --large exclude each other');
  const needsModules = !values.baseline && !values.help;
  return {
    ...values,
    words: positionals.length > 0 ? positionals : values.paths ? ['lin'] : GROUPS,
    modules: needsModules ? (values.module?.map((path) => resolve(path)) ?? builtPackages()) : [],
    sizes: values.sizes?.split(',').map((size) => wholeNumber(size, 'sizes')),
    seed: values.seed === undefined ? undefined : wholeNumber(values.seed, 'seed'),
    paths: values.paths?.toUpperCase().split(','),
    timeout: wholeNumber(values.timeout ?? '600', 'timeout'),
    errorExits: !values['no-error-exits'],
  };
}
