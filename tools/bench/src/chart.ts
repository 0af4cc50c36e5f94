import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

/** A plot as the text of an SVG file. */
export function chart(caption: string, options: Plot.PlotOptions): string {
  const svg = Plot.plot({ document: parseHTML('<html></html>').document, ...options });
  // A file on its own needs a title, and none of the rules for a plot inside a page.
  const title = svg.ownerDocument.createElement('title');
  title.textContent = caption;
  svg.querySelector('style')?.replaceWith(title);
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', 'black');
  return `${svg.outerHTML}\n`;
}
