import { Matrix, matmul, norm, type SVD, svd } from '@mathkern/linalg';

let channels: SVD[] = [];

/** Keeps the SVD of the red, green and blue of an image. Returns the milliseconds that took. */
export function decompose({ data, width, height }: ImageData): number {
  const start = performance.now();
  channels = [0, 1, 2].map((channel) =>
    svd(
      Matrix.fromFunction(height, width, (y, x) => data[4 * (y * width + x) + channel], {
        dtype: 'float32',
      }),
    ),
  );
  return performance.now() - start;
}

/** The nearest image of this rank. Its relative error is that of the values left out (Eckart-Young). */
export function approximate(wanted: number) {
  const [height, width] = [channels[0].u.rows, channels[0].v.rows];
  const rank = Math.min(wanted, height, width);
  const image = new ImageData(width, height);
  image.data.fill(255);
  for (const [channel, { u, s, v }] of channels.entries()) {
    const [left, right] = [u, v].map((vectors) => vectors.slice([0, vectors.rows], [0, rank]));
    const pixels = matmul(left.mul(s.slice(0, rank)), right.transpose()).toFlat();
    for (let at = 0; at < pixels.length; at++) image.data[4 * at + channel] = pixels[at];
  }
  const normFrom = (first: number): number => norm(channels.flatMap(({ s }) => s.slice(first)));
  return {
    image,
    rank,
    error: normFrom(rank) / (normFrom(0) || 1),
    share: (rank * (width + height)) / (width * height),
  };
}
