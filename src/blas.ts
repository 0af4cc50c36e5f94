export * from '@mathkern/blas';
