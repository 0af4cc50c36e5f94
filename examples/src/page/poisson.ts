import { plot, raster } from '@observablehq/plot';
import type { Domain } from '../compute/poisson.js';
import { find, type RemoteTasks, updater } from './section.js';

export function setUpPoisson(tasks: RemoteTasks): void {
  const chosen = (name: string): string => find<HTMLSelectElement>(`#poisson [name=${name}]`).value;

  const update = updater('#poisson', async () => {
    const { grid, side, unknowns, peak, milliseconds, backwardError } = await tasks.solvePoisson(
      chosen('domain') as Domain,
      Number(chosen('cells')),
    );
    find('#plot').replaceChildren(
      plot({
        width: 460,
        aspectRatio: 1,
        x: { label: 'x' },
        y: { label: 'y' },
        color: { type: 'linear', scheme: 'viridis', domain: [0, peak], legend: true, label: 'u' },
        marks: [raster(grid, { width: side, height: side, x1: -1, y1: -1, x2: 1, y2: 1 })],
      }),
    );
    const work = `${unknowns} unknowns in ${milliseconds.toFixed(0)} ms, with a backward error of ${backwardError.toExponential(0)}.`;
    return `${work} The largest value is ${peak.toFixed(5)}.`;
  });
  find('#poisson').onchange = update;
  update();
}
