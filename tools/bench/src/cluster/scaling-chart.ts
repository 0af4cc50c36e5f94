import * as Plot from '@observablehq/plot';
import { chart } from '../chart.js';

export interface Point {
  network: string;
  ranks: number;
  seconds: number;
}

/** An SVG of time against ranks for each network. The first point is that of one rank. */
export function scalingChart(points: Point[], caption: string): string {
  const counts = [...new Set(points.map(({ ranks }) => ranks))];
  const ideal = counts.map((ranks) => ({
    network: 'ideal',
    ranks,
    seconds: points[0].seconds / ranks,
  }));
  const series = { x: 'ranks', y: 'seconds', z: 'network' };
  return chart(caption, {
    marginTop: 56,
    marginRight: 100,
    marginLeft: 56,
    marginBottom: 40,

    x: { type: 'log' },
    y: { type: 'log', label: 'predicted seconds' },
    marks: [
      Plot.frame({
        fill: 'white',
        insetTop: -56,
        insetRight: -100,
        insetLeft: -56,
        insetBottom: -40,
      }),
      Plot.gridY({ ticks: 4 }),
      Plot.axisX(counts, {
        text: (ranks: number) => ranks.toLocaleString('en-US'),
        labelAnchor: 'center',
      }),
      Plot.axisY({ ticks: 4, tickFormat: '~g', labelAnchor: 'center' }),
      Plot.line(ideal, { ...series, stroke: 'gray', strokeDasharray: '4 4' }),
      Plot.line(points, { ...series, stroke: 'network', marker: 'dot' }),
      Plot.text(
        [...points, ...ideal],
        Plot.selectLast({ ...series, text: 'network', textAnchor: 'start', dx: 8 }),
      ),
      Plot.text([caption], { frameAnchor: 'top-left', dx: -48, dy: -48, fontWeight: 'bold' }),
    ],
  });
}
