import { mergeConfig } from 'vitest/config';
import config from '../../vitest.config.js';

// Vitest runs on the host, and forks its workers from this path.
process.execPath = process.env.EMULATED_NODE as string;

export default mergeConfig(config, { test: { testTimeout: 900_000, maxWorkers: 2 } });
