/** The manual's page of all functions and classes, each with the first sentence of its comment. */
import type { Package } from '../workspace.js';
import { compare, groupBy, type Surface } from './surface.js';

const HEADER = `# Routine index

Every exported function and class. An editor shows the whole comment and the signature on hover.
\`pnpm reports\` generates this page from the exports.
`;

/** A full stop ends a sentence only before a capital, a symbol or the end. */
const firstSentence = (comment: string): string =>
  comment
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, ' ')
    .replace(/(?<=\.) [^a-z\d].*/, '');

/** The members of a family differ in a precision letter, which should not decide their place. */
function stemOf(names: string[]): string {
  const [first, ...others] = names.filter((name) => !name.startsWith('cblas_'));
  if (first === undefined || others.length === 0) return (first ?? names[0]).toLowerCase();
  return first.replace(/^([ipv]?)[sdcz]/, '$1').toLowerCase();
}

function table(surface: Surface, types: string): string {
  const routines = surface.exportsOf(types).filter(({ symbol }) => surface.isRoutine(symbol));
  const families = groupBy(routines, ({ name, symbol }) => surface.comment(symbol) || name)
    .map(([, members]) => ({
      names: members.map(({ name }) => name),
      summary: firstSentence(surface.comment(members[0].symbol)),
    }))
    .sort((a, b) => compare(stemOf(a.names), stemOf(b.names)));
  const rows = families.map(
    ({ names, summary }) => `| \`${names.join('` `')}\` | ${summary.replaceAll('|', '\\|')} |\n`,
  );
  return `${routines.length} names.\n\n| names | job |\n| --- | --- |\n${rows.join('')}`;
}

export function routineIndex(surface: Surface, packages: Package[]): string {
  const entries = packages.flatMap((item) => item.entries);
  const sections = entries.map(
    ({ specifier, types }) => `\n## ${specifier}\n\n${table(surface, types)}`,
  );
  return HEADER + sections.join('');
}
