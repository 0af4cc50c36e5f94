export * from '@mathkern/scalapack-sim';
