export * from '@mathkern/vsl';
