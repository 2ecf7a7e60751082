import type { Transform } from '../../source/transform';
import { SOURCE_FILE } from '../parsers';
import { sourceMapFor } from '../source-map';
import type { Filter } from './filter';
import { transformModule } from './transform-module';

/** What is used of the plugin context. Rolldown and Vite's server give no attributes. */
export interface Context {
  getModuleInfo?(id: string): { attributes?: { type?: string } } | null;
}

/** Vite's queries that ask for a file's text or address. */
const ASSET_QUERY = /[?&](?:raw|url)(?:&|$)/;

/** Rolldown's module types that make a file data, whatever its extension. */
const DATA_TYPE = /^(?:text|json|base64|dataurl|binary|asset|copy|empty)$/;

export function rollupPlugin(mode: Transform, filter: Filter) {
  function handler(this: Context, text: string, id: string, options?: { moduleType?: string }) {
    const path = id.replace(/\?[^/]*$/, '');
    // The script of a Vue component has its language at the end of its query.
    const file = [path, id.replace(/\?.*/s, ''), id].find((name) => SOURCE_FILE.test(name));
    if (file === undefined || !filter(path, id)) return undefined;
    if (ASSET_QUERY.test(id) || DATA_TYPE.test(options?.moduleType ?? '')) return undefined;
    if (attributeType(this, id) !== undefined) return undefined;
    const transformed = transformModule(mode, text, file);
    return (
      transformed && { code: transformed.code, map: sourceMapFor(text, transformed.edits, id) }
    );
  }
  // Compilers drop comments, so Vite has to run this plugin before its own.
  return { name: 'qualify', enforce: 'pre', transform: { handler } };
}

/** The `type` that a module was imported with, which makes the module data. */
function attributeType(context: Context, id: string): string | undefined {
  const info = context.getModuleInfo?.(id);
  // Vite's server throws at a read of a member that it lacks.
  return info && 'attributes' in info ? info.attributes?.type : undefined;
}
