import type { LoaderContext } from 'webpack';
import type { Transform } from '../../source/transform';
import { SOURCE_FILE } from '../parsers';
import { composeMaps, sourceMapFor } from '../source-map';
import { transformModule } from './transform-module';

/** This loader, as a rule names it. webpack's cache knows the options only by their `ident`. */
export function loaderFor(mode: Transform) {
  return { loader: __filename, options: { mode }, ident: `qualify-${mode}` };
}

/** Asks webpack for bytes, so that an asset passes through undecoded. */
export const raw = true;

export default function load(
  this: LoaderContext<{ mode: Transform }>,
  bytes: Buffer,
  earlierMap?: string,
): void {
  // Only the module's type tells a script from a file that is imported as text, bytes or a URL.
  const isData = /^(?:asset|json)/.test(this._module?.type ?? '');
  const file = SOURCE_FILE.test(this.resourcePath) ? this.resourcePath : this.resource;
  const text = bytes.toString();
  const transformed = isData ? undefined : transformModule(this.getOptions().mode, text, file);
  if (!transformed) {
    this.callback(null, bytes, earlierMap);
    return;
  }
  const map = this.sourceMap ? sourceMapFor(text, transformed.edits, this.resourcePath) : undefined;
  this.callback(null, transformed.code, map && earlierMap ? composeMaps(map, earlierMap) : map);
}
