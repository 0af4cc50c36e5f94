export * from '@mathkern/sparse';
