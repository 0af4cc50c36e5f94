export * from '@mathkern/vml';
