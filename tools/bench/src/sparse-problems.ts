/** Finite differences on grids. */
import { type CscMatrix, fromTriplets, toCsc } from '@mathkern/sparse';

class Builder {
  private readonly triplets: [number[], number[], number[]] = [[], [], []];

  add(i: number, j: number, value: number): void {
    this.triplets[0].push(i);
    this.triplets[1].push(j);
    this.triplets[2].push(value);
  }

  /** −Δu + v·∇u by central differences, on the unknowns from `first` on. `drift` is v·h/2. */
  addOperator(sides: number[], drift: number, first = 0): void {
    const n = pointsOf(sides);
    for (let i = 0; i < n; i++) {
      this.add(first + i, first + i, 2 * sides.length);
      let step = 1;
      for (const side of sides) {
        if (Math.floor(i / step) % side > 0) {
          this.add(first + i, first + i - step, -1 - drift);
          this.add(first + i - step, first + i, -1 + drift);
        }
        step *= side;
      }
    }
  }

  build(n: number): CscMatrix {
    return toCsc(fromTriplets(n, n, ...this.triplets));
  }
}

const pointsOf = (sides: number[]): number => sides.reduce((product, side) => product * side);

/** The Laplacian if there is no drift. */
export function convectionDiffusion(sides: number[], drift = 0): CscMatrix {
  const builder = new Builder();
  builder.addOperator(sides, drift);
  return builder.build(pointsOf(sides));
}

/** Stokes flow, [K Bᵀ; B 0]: a Laplacian for each component of the velocity, and its divergence. */
export function stokes(sides: number[]): CscMatrix {
  const builder = new Builder();
  const n = pointsOf(sides);
  const pressures = sides.length * n;
  let step = 1;
  for (const [axis, side] of sides.entries()) {
    builder.addOperator(sides, 0, axis * n);
    const couple = (pressure: number, velocity: number, value: number): void => {
      builder.add(pressures + pressure, axis * n + velocity, value);
      builder.add(axis * n + velocity, pressures + pressure, value);
    };
    for (let i = 0; i < n; i++) {
      couple(i, i, 1);
      if (Math.floor(i / step) % side > 0) couple(i, i - step, -1);
    }
    step *= side;
  }
  return builder.build(pressures + n);
}
