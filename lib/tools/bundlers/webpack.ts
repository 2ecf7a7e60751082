import type { Compiler } from 'webpack';
import type { Transform } from '../../source/transform';
import { SOURCE_FILE } from '../parsers';
import type { Filter } from './filter';
import { loaderFor } from './webpack-loader';

export function webpackPlugin(mode: Transform, filter: Filter) {
  function use({ resource = '', resourceQuery = '' }) {
    const id = resource + resourceQuery;
    const isSource = SOURCE_FILE.test(resource) || SOURCE_FILE.test(id);
    return isSource && filter(resource, id) ? [loaderFor(mode)] : [];
  }
  return {
    apply(compiler: Compiler) {
      // Compilers drop comments, so this loader has to see each file before they do.
      compiler.options.module.rules.unshift({ enforce: 'pre', use });
    },
  };
}
