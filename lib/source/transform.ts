import { type Edit, Edits } from './edits';
import { mayImportStyle, type Origin } from './imports';
import { CONTRACT, instrumentContract, instrumentUnion, UNION } from './instrument-annotations';
import { instrumentGuarantees } from './instrument-guarantees';
import { stripAnnotations } from './strip-annotations';
import { stripImports } from './strip-imports';
import { stripStatements } from './strip-statements';
import { Survey } from './survey';
import type { Parser } from './syntax';

export type Transform = 'instrument' | 'strip';

function instrument(survey: Survey, edits: Edits): void {
  instrumentGuarantees(survey, edits);
  for (const call of survey.callsOf(CONTRACT)) instrumentContract(survey, edits, call);
  for (const call of survey.callsOf(UNION)) instrumentUnion(survey, edits, call);
}

function strip(survey: Survey, edits: Edits): void {
  stripStatements(survey, edits);
  stripAnnotations(survey, edits);
  stripImports(survey, edits);
}

/** No parser takes a shebang after a byte order mark. A comment of the same length stands in. */
function parsable(text: string): string {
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
  const tree = parse(parsable(text));
  if (globals.size === 0 && !mayImportStyle(text)) return [];
  const edits = new Edits(text);
  ({ instrument, strip })[transform](new Survey(tree, globals), edits);
  return edits.inOrder();
}
