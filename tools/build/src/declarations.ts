/**
 * The declarations that the entries reach, under `dist/types`. They are marked as CommonJS, which
 * both module systems can import, so ESM and CJS users see the very same types.
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';
import { familyCommenter } from './family-comments.js';
import { entries, removeOutput, TSCONFIG } from './package.js';

/** Checking is left to `pnpm typecheck`: this infers only the types that it must print. */
function createProgram(modules: string[]): ts.Program {
  const { config } = ts.readConfigFile(TSCONFIG, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, dirname(TSCONFIG));
  return ts.createProgram(
    modules.map((module) => `src/${module}.ts`),
    {
      ...options,
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  );
}

function declarationOf(program: ts.Program, module: string): string {
  if (existsSync(`src/${module}.d.ts`)) return readFileSync(`src/${module}.d.ts`, 'utf8');
  const source = program.getSourceFile(`src/${module}.ts`);
  if (!source) throw new Error(`a declaration refers to src/${module}.ts, outside the package`);
  let declaration = '';
  const { diagnostics } = program.emit(source, (_, text) => {
    declaration = text;
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return declaration;
}

export function writeDeclarations(): void {
  removeOutput(/\.d\.c?ts$|^types$/);
  const modules = new Set(entries('exports'));
  const program = createProgram([...modules]);
  const withFamilyComments = familyCommenter();
  for (const module of modules) {
    // TypeScript leaves the extension out of the imports that it makes up.
    const text = declarationOf(program, module).replace(
      /(import\("\.[^"]*?)(?:\.js)?"\)/g,
      '$1.js")',
    );
    const path = join('dist/types', `${module}.d.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withFamilyComments(text));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) {
        modules.add(posix.join(posix.dirname(module), fileName.replace(/\.js$/, '')));
      }
    }
  }
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const name of entries('exports')) {
    for (const extension of ['d.ts', 'd.cts']) {
      writeFileSync(`dist/${name}.${extension}`, `export * from './types/${name}.js';\n`);
    }
  }
}
