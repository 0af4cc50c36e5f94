export { buildAddon, obstacle } from './addon.js';
export { generateModules } from './modules.js';
