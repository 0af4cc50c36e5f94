import { expect, test, vi } from 'vitest';
import { arrayMatrix } from '../../src/cli/matrices.js';
import { Progress } from '../../src/cli/progress.js';
import { backwardError } from '../../src/cli/systems.js';

test.each([
  [1, 1],
  [2 ** 1021, 2 ** -3],
  [2 ** -1060, 2 ** 1000],
  [2 ** -500, 2 ** -500],
])('the backward error is that of the worst column, at scales %d and %d', (ofA, ofX) => {
  const scaled = (values: number[], scale: number) =>
    arrayMatrix(
      2,
      2,
      Float64Array.from(values, (value) => value * scale),
    );
  const [a, x] = [scaled([1, 3, 2, 6], ofA), scaled([0, 0, 1, 1], ofX)];
  expect(backwardError(a, x, scaled([0, 0, 3, 7], ofA * ofX))).toBe(2 / (9 + 7));
});

test('progress shows only on long work, and leaves a terminal clean', () => {
  vi.useFakeTimers();
  const shown = (isTTY: boolean, milliseconds: number): string => {
    let text = '';
    const progress = new Progress({ isTTY, write: (more) => (text += more) });
    progress.enter('solving');
    vi.advanceTimersByTime(milliseconds);
    progress.stop();
    return text;
  };
  expect(shown(true, 900)).toBe('');
  expect(shown(true, 1100)).toBe('\r\x1b[K[1 s] solving\r\x1b[K');
  expect(shown(false, 21_000)).toBe('[10 s] solving\n[20 s] solving\n');
  vi.useRealTimers();
});
