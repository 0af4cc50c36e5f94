// Debian's test programs and their input files.
export const LIBRARY_ROOT = '/usr/lib/x86_64-linux-gnu';
export const GROUPS = ['blas', 'cblas', 'lin', 'eig'];

export interface Suite {
  name: string;
  group: string;
  kind: string;
  program: string;
  input?: string;
  /** The width of the routine name that the program's xerbla checks, if it has one. */
  nameLength?: number;
}

const BLAS = `${LIBRARY_ROOT}/blas`;
const LAPACK = `${LIBRARY_ROOT}/lapack`;
const SHARED_INPUTS = ['nep', 'sep', 'svd', 'glm', 'gqr', 'gsv', 'lse'];
const OWN_INPUTS = ['ec', 'ed', 'gg', 'gd', 'sb', 'sg', 'bb', 'bal', 'bak', 'gbal', 'gbak'];

const blas = (p: string, level: number): Suite => ({
  name: `${p}blat${level}`,
  group: 'blas',
  kind: `level${level}`,
  program: `${BLAS}/xblat${level}${p}`,
  ...(level > 1 && { input: `${BLAS}/${p}blat${level}.in`, nameLength: 6 }),
});

const cblas = (p: string, level: number): Suite => ({
  name: `${p}cblat${level}`,
  group: 'cblas',
  kind: `level${level}`,
  program: `${BLAS}/x${p}cblat${level}`,
  ...(level > 1 && { input: `${BLAS}/${p}in${level}` }),
});

const lin = (p: string): Suite => ({
  name: `${p}test`,
  group: 'lin',
  kind: 'lin',
  program: `${LAPACK}/xlintst${p}`,
  input: `${LAPACK}/${p}test.in`,
  nameLength: 32,
});

const eig = (p: string, kind: string): Suite => ({
  name: p + kind,
  group: 'eig',
  kind,
  program: `${LAPACK}/xeigtst${p}`,
  input: `${LAPACK}/${SHARED_INPUTS.includes(kind) ? '' : p}${kind}.in`,
  nameLength: 32,
});

const inEachPrecision = <V>(make: (p: string, variant: V) => Suite, variants: V[]): Suite[] =>
  [...'sdcz'].flatMap((p) => variants.map((v) => make(p, v)));

const suites = [
  ...inEachPrecision(blas, [1, 2, 3]),
  ...inEachPrecision(cblas, [1, 2, 3]),
  ...['s', 'd', 'c', 'z', 'ds', 'zc'].map(lin),
  ...inEachPrecision(eig, [...SHARED_INPUTS, ...OWN_INPUTS]),
];

/** The suites that the words name: groups, suites, or patterns such as `d*` and `?sep`. */
export function selectSuites(words: string[], { quick }: { quick?: boolean }): Suite[] {
  const chosen = words.flatMap((word) => {
    const pattern = new RegExp(`^${word.replaceAll('?', '.').replaceAll('*', '.*')}$`);
    const matches = suites.filter(({ name, group }) => group === word || pattern.test(name));
    if (matches.length === 0) throw new Error(`no suite is called ${word}`);
    // ?ec takes seconds whatever the input says.
    return matches.filter(({ name, kind }) => !(quick && kind === 'ec' && name !== word));
  });
  return [...new Set(chosen)];
}
