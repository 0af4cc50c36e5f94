export * from '@mathkern/dft';
