import plugins from './plugin.js';

export type { PluginOptions } from './plugin-types.js';

export const { esbuild, rollup, vite, webpack } = plugins;

export default plugins;
