/** What the built packages export, as TypeScript sees it. */
import ts from 'typescript';
import type { Package } from '../workspace.js';

export interface Export {
  readonly name: string;
  readonly symbol: ts.Symbol;
}

export class Surface {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;

  constructor(packages: Package[]) {
    this.program = ts.createProgram(
      packages.flatMap(({ entries }) => entries.map(({ types }) => types)),
      { module: ts.ModuleKind.Node16, lib: ['lib.es2022.d.ts'], types: [], strict: true },
    );
    this.checker = this.program.getTypeChecker();
  }

  /** Sorted by name. */
  exportsOf(types: string): Export[] {
    const file = this.program.getSourceFile(types);
    if (!file) throw new Error(`${types} is missing: run pnpm build`);
    return this.checker
      .getExportsOfModule(this.checker.getSymbolAtLocation(file) as ts.Symbol)
      .map((symbol) => ({ name: symbol.name, symbol: this.resolve(symbol) }))
      .sort((a, b) => compare(a.name, b.name));
  }

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Whether it is a function or a class. */
  isRoutine(symbol: ts.Symbol): boolean {
    if (!(symbol.flags & ts.SymbolFlags.Value)) return false;
    const type = this.checker.getTypeOfSymbol(symbol);
    return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  }

  /** What an editor shows on hover. */
  comment(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
  }
}

/** By code unit, which is the same in every locale. */
export const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** In the order of each key's first item. */
export function groupBy<T>(items: T[], keyOf: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}
