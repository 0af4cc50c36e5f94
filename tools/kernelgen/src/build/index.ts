export { buildAddon, obstacle } from './addon.js';
export { cacheDirectory } from './cache.js';
export { generateModules } from './modules.js';
