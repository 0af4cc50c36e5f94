export * from '@mathkern/linalg';
