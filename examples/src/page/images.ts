/** The pixels to compress: a generated picture, or a visitor's file. */
const LONGEST_SIDE = 640;

/** A Julia set, which has both smooth regions and fine detail. */
export function generatedImage(width = 480, height = 320): ImageData {
  const image = new ImageData(width, height);
  for (let at = 0; at < width * height; at++) {
    let re = (3.2 * ((at % width) - width / 2)) / width;
    let im = (3.2 * (Math.floor(at / width) - height / 2)) / width;
    let steps = 0;
    for (; steps < 200 && re * re + im * im < 256; steps++)
      [re, im] = [re * re - im * im - 0.79, 2 * re * im + 0.15];
    const depth = steps - Math.log2(Math.log2(Math.max(re * re + im * im, 256))) + 3;
    const shade = (phase: number): number => 128 - 120 * Math.cos(1.3 * Math.log(depth) + phase);
    image.data.set([shade(-1.9), shade(-1.3), shade(-0.5), 255], 4 * at);
  }
  return image;
}

/** Scaled down if it is large, and on white where it is transparent. */
export async function imageFromFile(file: File): Promise<ImageData> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not an image that this browser can read.`);
  });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) =>
    Math.max(1, Math.round(scale * side)),
  );
  const context = new OffscreenCanvas(width, height).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}
