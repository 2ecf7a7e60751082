import { pathToFileURL } from 'node:url';
import { afterLoad, instrumentOwn, type Loaded } from './loader';
import { parseAnyJavaScript } from './parsers';

type Load = (url: string, context: unknown) => Loaded;

/** What is used of `node:module`. */
export interface ModuleSystem {
  register(specifier: URL): void;
  /** From Node 22.15. */
  registerHooks?(hooks: { load(url: string, context: unknown, next: Load): Loaded }): unknown;
  prototype: {
    _compile: (this: unknown, text: string, file: string, ...rest: unknown[]) => unknown;
  };
}

export function installLoader(modules: ModuleSystem): void {
  if (modules.registerHooks) {
    modules.registerHooks({ load: (url, context, next) => afterLoad(url, next(url, context)) });
    return;
  }
  modules.register(pathToFileURL(require.resolve('./loader')));
  // Those hooks do not reach `require`. What arrives here is JavaScript, whatever the file's name.
  const compile = modules.prototype._compile;
  modules.prototype._compile = function (text, file, ...rest) {
    return compile.call(this, instrumentOwn(text, file, parseAnyJavaScript), file, ...rest);
  };
}
