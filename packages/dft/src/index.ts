export type { Norm, Signal } from './face/arguments.js';
export * from './face/convolve.js';
export * from './face/frequencies.js';
export { type FftPlan, type PlanOptions, planFft } from './face/plan.js';
export {
  type FftnOptions,
  type FftOptions,
  fft,
  fftn,
  ifft,
  ifftn,
  irfft,
  irfftn,
  rfft,
  rfftn,
} from './face/transforms.js';
export * from './routines/constants.js';
export * from './routines/descriptor.js';
export * from './routines/power-of-two.js';
export { DftiErrorClass, DftiErrorMessage } from './routines/status.js';
