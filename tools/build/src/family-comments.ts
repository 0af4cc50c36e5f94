/**
 * A routine family is documented once, on the function that makes its members. This puts that
 * comment on each member's declaration (`dgesv = gesv(D)`), where editors show it.
 */
import { readFileSync } from 'node:fs';
import { filesIn } from './package.js';

const DOCUMENTED = /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/)\n(?:export )?(?:function|const) (\w+)/gm;
const MEMBER = /^export const (\w+) =\s+\/\* @__PURE__ \*\/ (\w+)\(/gm;

const commentsIn = (source: string): Map<string, string> =>
  new Map([...source.matchAll(DOCUMENTED)].map(([, comment, name]) => [name, comment]));

export function familyCommenter(): (declarations: string) => string {
  const sources = filesIn('src', /(?<!\.d)\.ts$/).map((path) => readFileSync(path, 'utf8'));
  const everywhere = commentsIn(sources.join('\n'));
  const inherited = new Map<string, string | undefined>();
  for (const source of sources) {
    const local = commentsIn(source);
    for (const [, member, family] of source.matchAll(MEMBER)) {
      if (!local.has(member)) inherited.set(member, local.get(family) ?? everywhere.get(family));
    }
  }
  return (declarations) =>
    declarations.replace(/^export declare const (\w+):/gm, (line, name) =>
      inherited.get(name) ? `${inherited.get(name)}\n${line}` : line,
    );
}
