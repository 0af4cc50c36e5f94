export * from '@mathkern/core';
