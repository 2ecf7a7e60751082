import { type Edit, Edits } from './edits';
import { mayImportStyle, type Origin } from './imports';
import { CONTRACT, instrumentContract, instrumentUnion, UNION } from './instrument-annotations';
import { instrumentGuarantees } from './instrument-guarantees';
import { stripAnnotations } from './strip-annotations';
import { stripImports } from './strip-imports';
import { stripStatements } from './strip-statements';
import { Analysis } from './analysis';
import type { Parser } from './syntax';

export type Transform = 'instrument' | 'strip';

function instrument(analysis: Analysis, edits: Edits): void {
  instrumentGuarantees(analysis, edits);
  for (const call of analysis.callsOf(CONTRACT)) instrumentContract(analysis, edits, call);
  for (const call of analysis.callsOf(UNION)) instrumentUnion(analysis, edits, call);
}

function strip(analysis: Analysis, edits: Edits): void {
  stripStatements(analysis, edits);
  stripAnnotations(analysis, edits);
  stripImports(analysis, edits);
}

/** No parser takes a shebang after a byte order mark. A comment of the same length stands in. */
function withoutMarkedShebang(text: string): string {
  return text.replace(/^\ufeff#!/, ' //');
}

/**
 * The edits that a transform makes to a program, in order. Throws a `SourceError`.
 *
 * @param globals What a name means where the program neither declares nor sets it.
 */
export function editsFor(
  transform: Transform,
  text: string,
  parse: Parser,
  globals: ReadonlyMap<string, Origin> = new Map(),
): Edit[] {
  const tree = parse(withoutMarkedShebang(text));
  if (globals.size === 0 && !mayImportStyle(text)) return [];
  const edits = new Edits(text);
  ({ instrument, strip })[transform](new Analysis(tree, globals), edits);
  return edits.inOrder();
}
