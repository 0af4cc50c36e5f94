import { join } from 'node:path';
import { LIBRARIES, ROOT, SCOPED } from '../workspace.js';
import { apiReport } from './report.js';
import { routineIndex } from './routine-index.js';
import { Surface } from './surface.js';

/** The committed files that are generated from the built declarations. */
export function generatedFiles(): [path: string, text: string][] {
  const surface = new Surface(SCOPED);
  return [
    [join(ROOT, 'docs/routines.md'), routineIndex(surface, LIBRARIES)],
    ...SCOPED.map((item): [string, string] => [
      join(item.directory, 'api.txt'),
      apiReport(surface, item),
    ]),
  ];
}
