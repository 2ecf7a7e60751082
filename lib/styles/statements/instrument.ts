import { definitionError } from '../../errors/definition-failure';
import { describeType } from '../../errors/describe-value';
import { applyEdits } from '../../source/edits';
import { STATEMENTS } from '../../source/imports';
import { parseScriptOrFunction } from '../../source/parse-javascript';
import { SourceError } from '../../source/source-error';
import { editsFor } from '../../source/transform';

// Source that is handed over as a string is run with `Contract` in scope, as jsContract's was.
const GLOBALS = new Map([['Contract', STATEMENTS]]);

export function instrument(source: unknown): string {
  const errorFor = (problem: string) =>
    definitionError(`Contract.instrument(): ${problem}`, instrument);
  if (typeof source !== 'string') {
    throw errorFor(`source must be a string, received ${describeType(source)}`);
  }
  try {
    return applyEdits(source, editsFor('instrument', source, parseScriptOrFunction, GLOBALS));
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    throw errorFor(`source:${thrown.lineAndColumnIn(source)}: ${thrown.message}`);
  }
}
