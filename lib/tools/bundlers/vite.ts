import type { Transform } from '../../source/transform';
import type { Filter } from './filter';
import { rollupPlugin } from './rollup';

/** What is used of Vite's configuration. */
interface Config {
  readonly worker?: { readonly plugins?: unknown };
}

function listsQualify(plugins: unknown): boolean {
  const list: unknown = typeof plugins === 'function' ? (plugins as () => unknown)() : plugins;
  return [list].flat(Infinity).some((plugin) => (Object(plugin) as Named).name === 'qualify');
}

interface Named {
  readonly name?: unknown;
}

export function vitePlugin(mode: Transform, filter: Filter) {
  return {
    ...rollupPlugin(mode, filter),
    /** `vite build` bundles each worker apart, with none but the plugins of `worker.plugins`. */
    config({ worker }: Config) {
      if (listsQualify(worker?.plugins)) return undefined;
      return { worker: { plugins: () => [rollupPlugin(mode, filter)] } };
    },
  };
}
