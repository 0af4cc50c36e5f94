import { generatedImage, imageFromFile } from './images.js';
import { find, type RemoteTasks, updater } from './section.js';

function draw(selector: string, image: ImageData): void {
  const canvas = find<HTMLCanvasElement>(selector);
  [canvas.width, canvas.height] = [image.width, image.height];
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;

export function setUpCompression(tasks: RemoteTasks): void {
  const slider = find<HTMLInputElement>('#compression [type=range]');
  const picker = find<HTMLInputElement>('#compression [type=file]');
  let decomposed: { file: File | undefined; milliseconds: number } | undefined;

  const update = updater('#compression', async () => {
    const file = picker.files?.[0];
    if (!decomposed || decomposed.file !== file) {
      const original = file ? await imageFromFile(file) : generatedImage();
      draw('#original', original);
      decomposed = { file, milliseconds: await tasks.decompose(original) };
    }
    const { image, rank, error, share } = await tasks.approximate(slider.valueAsNumber);
    draw('#compressed', image);
    const time = `Three SVDs of ${image.height} × ${image.width} took ${decomposed.milliseconds.toFixed(0)} ms.`;
    return `Rank ${rank} keeps ${percent(share)} of the numbers, with an error of ${percent(error)}. ${time}`;
  });
  slider.oninput = update;
  picker.onchange = update;
  update();
}
