import { pathToFileURL } from 'node:url';
import { afterLoad, instrumentOwnFile, type LoadContext, type Loaded } from './loader';

type Load = (url: string, context: LoadContext) => Loaded;

/** What is used of `node:module`. */
export interface ModuleSystem {
  register(specifier: URL): void;
  /** From Node 22.15. */
  registerHooks?(hooks: { load(url: string, context: LoadContext, next: Load): Loaded }): unknown;
  prototype: {
    _compile: (this: unknown, text: string, file: string, ...rest: [format?: string]) => unknown;
  };
}

export function installLoader(modules: ModuleSystem): void {
  if (modules.registerHooks) {
    modules.registerHooks({
      load: (url, context, next) => afterLoad(url, context, next(url, context)),
    });
  } else {
    modules.register(pathToFileURL(require.resolve('./loader')));
  }
  // No hook is given the text of a CommonJS file that an asynchronous hook leaves to `require`, nor
  // what a compiler in `require.extensions` makes. A text that a hook did instrument stays as it is.
  const compile = modules.prototype._compile;
  modules.prototype._compile = function (text, file, ...rest) {
    return compile.call(this, instrumentOwnFile(text, file, rest[0]), file, ...rest);
  };
}
