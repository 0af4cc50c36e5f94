export * from '@mathkern/lapack';
