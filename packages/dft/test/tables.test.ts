import { setBackend } from '@mathkern/core';
import { planFft } from '@mathkern/dft';
import { expect, test } from 'vitest';

test('on wasm, plans stay right when their tables outgrow what the heap keeps', () => {
  setBackend('wasm');
  // Their twiddle factors take 8, 9, 10 and 12 MiB.
  const plans = [8, 9, 10, 12].map((factor) => planFft(factor * 2 ** 16));
  for (const plan of [...plans, ...plans, plans[3], plans[3]]) {
    const n = plan.signalLength / 2;
    const impulse = new Float64Array(2 * n);
    impulse[2 * 12345] = 1;
    const spectrum = plan.forward(impulse);
    let error = 0;
    for (let k = 0; k < n; k += 101) {
      const angle = (-2 * Math.PI * ((12345 * k) % n)) / n;
      const [re, im] = [spectrum[2 * k] - Math.cos(angle), spectrum[2 * k + 1] - Math.sin(angle)];
      error = Math.max(error, Math.hypot(re, im));
    }
    expect(error).toBeLessThan(1e-14);
  }
});
