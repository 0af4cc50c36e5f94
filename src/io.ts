export * from '@mathkern/core/io';
