import { Command, InvalidArgumentError, Option } from 'commander';
import type { Job } from './job.js';

const LARGEST_SIZE = 20_000;

const integerIn =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new InvalidArgumentError(`It must be an integer from ${least} to ${most}.`);
  };

const sizeOption = (description: string): Option =>
  new Option('--size <n>', description).argParser(integerIn(1, LARGEST_SIZE));

const commonOptions = (): Option[] => [
  new Option('--json', 'print the report as JSON'),
  new Option('-q, --quiet', 'show no progress'),
  new Option('--backend <name>', 'the back end').choices(['auto', 'native', 'wasm']),
  new Option('--threads <n>', 'the number of threads').argParser(integerIn(1, 64)),
];

const csvOptions = (): Option[] =>
  [
    new Option('--delimiter <name>', 'what parts the cells').choices([
      'comma',
      'semicolon',
      'tab',
      'pipe',
      'space',
    ]),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--skip-rows <n>', 'lines before the numbers').argParser(integerIn(0, 1e6)),
    new Option('--skip-columns <n>', 'columns before the numbers').argParser(integerIn(0, 1e6)),
  ].map((option) => option.helpGroup('CSV input (detected unless given):'));

/** @throws CommanderError after help or the version has been printed, and for bad usage. */
export function parseArguments(argv: string[], version: string): Job {
  let job: Job | undefined;
  const program = new Command('mathkern')
    .description('Linear algebra on Matrix Market, Harwell-Boeing, .npy and CSV files.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} });

  const define = (command: Job['command'], description: string, result?: string): Command => {
    const written = `${result ? `${result} (.mtx, .npy, .csv) or ` : ''}the report (.json)`;
    const defined = program
      .command(command, { isDefault: command === 'solve' })
      .description(description)
      .option('-o, --output <file>', `write ${written}`)
      .action(() => {
        job = { command, inputs: defined.args, options: defined.opts(), version };
      });
    for (const option of [...commonOptions(), ...(result ? csvOptions() : [])])
      defined.addOption(option);
    return defined;
  };

  define('solve', 'solve A·X = B; this is the default command', 'X')
    .argument('[A]', 'a square matrix; by default a generated one')
    .argument('[B]', 'right-hand sides; by default A times a vector of ones')
    .addOption(sizeOption('the order of the generated matrix (default: 2000)'));
  define('eig', 'eigenvalues and eigenvectors', 'the eigenvalues')
    .argument('<A>', 'a square matrix')
    .option('--vectors <file>', 'write the eigenvectors, as columns');
  define('svd', 'the singular value decomposition A = U·S·Vᴴ', 'the singular values')
    .argument('<A>', 'a matrix')
    .option('--left-vectors <file>', 'write U')
    .option('--right-vectors <file>', 'write V');
  define('bench', 'time and check the main routines on this machine').addOption(
    sizeOption('the order of the dense matrices (default: 1000)'),
  );
  define('info', 'show the version, back ends and threads');

  program.parse(argv, { from: 'user' });
  const parsed = job as Job;
  if (parsed.options.size !== undefined && parsed.inputs.length > 0)
    program.error('--size is for a generated matrix, and cannot go with a file');
  return parsed;
}
