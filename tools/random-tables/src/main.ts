/** Writes `packages/vsl/src/tables`. Needs Debian's libgsl-dev and libboost-dev. */
import { writeFileSync } from 'node:fs';
import { bratleyFox, encodeSobol, joeKuo } from './sobol.js';
import { twisterExponents } from './twister.js';
import { encodeSets, wichmannHillSets } from './wichmann-hill.js';

function write(file: string, comment: string, name: string, text: string): void {
  const target = new URL(`../../../packages/vsl/src/tables/${file}.ts`, import.meta.url);
  const head = '// Written by tools/random-tables. These numbers fix sequences and never change.';
  writeFileSync(
    target,
    `${head}\n\n/** ${comment} */\nexport const ${name}: string =\n  '${text}';\n`,
  );
}

write(
  'bratley-fox',
  "Sobol' and Levitan's numbers, as Bratley and Fox use them.",
  'BRATLEY_FOX',
  encodeSobol(bratleyFox()),
);
write(
  'joe-kuo',
  'Copyright (c) 2008, Frances Y. Kuo and Stephen Joe. BSD licence: see NOTICE.',
  'JOE_KUO',
  encodeSobol(joeKuo()),
);
write(
  'twister',
  "The lower exponents of MT19937's characteristic polynomial.",
  'TWISTER_EXPONENTS',
  twisterExponents().join(' '),
);
write(
  'wichmann-hill',
  'Four digits of base 36 for each component: 16·(16776971 − m) + a − 112.',
  'WICHMANN_HILL',
  encodeSets(wichmannHillSets()),
);
