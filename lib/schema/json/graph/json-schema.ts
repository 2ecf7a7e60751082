import { oneLine } from '../../../errors/text';
import { isCallable } from '../../../support/values';
import type { Verdict } from '../../check';
import { PredicateCheck } from '../../kinds/predicate';
import { after, type Answer } from '../../kinds/verdicts';
import { keywordsByName } from '../keywords/all';
import { type BuiltInKind, IS_GIVEN, issueOf, type UserCheck } from '../keywords/assertion';
import { keywordForKind } from '../keywords/built-in-values';
import { builtInKindOf } from '../keywords/families';
import { foreignChecks } from '../keywords/foreign';
import type { Members } from '../keywords/keyword';
import { isOnlyReference, keywordsOf } from '../read/members';
import { isTypeBox, isTypeBoxOptional, type Refinement, refinementsOf } from '../read/typebox';
import { moveToCollection } from './collection';
import { fillItems } from './items';
import { extended, type Linker } from './linker';
import { fillLogic } from './logic';
import { fillProperties } from './properties';
import { fillTypes } from './types';

const READABLE = [...keywordsByName.values()].filter(({ read }) => read);

function fillDescription({ node }: Linker, schema: Members, keywords: Members): void {
  const { errorMessage, signature } = keywords;
  node.default = keywords.default;
  node.makeDefault = keywords.makeDefault as (() => unknown) | undefined;
  node.shorthand = keywords.shorthand as string | undefined;
  node.signature = signature as object | undefined;
  node.constants = keywords.const === undefined ? (keywords.enum as unknown[]) : [keywords.const];
  node.isTypeBox = isTypeBox(schema);
  if (typeof errorMessage === 'string' || isCallable(errorMessage))
    node.errorMessage = errorMessage;
  const notes = Object.entries(schema).filter(([name]) => keywordsByName.get(name)?.isAnnotation);
  if (notes.length > 0) node.annotations = Object.fromEntries(notes);
}

function fillPresence({ node }: Linker, schema: Members, { required }: Members): void {
  if (required === true) {
    node.presence = 'required';
    node.typeChecks = [IS_GIVEN];
  } else if (required === false || isTypeBoxOptional(schema)) node.presence = 'optional';
  node.impliesRequired = Array.isArray(required);
}

/** Reads each keyword that has no subschema, by its own entry in keywords/. */
function fillAssertions(
  { node, dialect, environment }: Linker,
  members: Members,
  kind?: BuiltInKind,
): void {
  const context = { dialect, environment, members };
  for (const { name, read } of READABLE) {
    if (members[name] === undefined) continue;
    const readForKind = keywordForKind(kind, name)?.read;
    const rule = (readForKind ?? read)?.(members[name] as never, context);
    if (!rule) continue;
    if ('run' in rule) node.userChecks = [...node.userChecks, rule];
    else node.assertions = [...node.assertions, rule];
  }
}

function refining({ check, error }: Refinement): UserCheck {
  const predicate = new PredicateCheck(check);
  function run(value: unknown): Answer {
    const reword = (verdict: Verdict): Verdict => {
      if (verdict?.kind !== 'failed' || typeof error !== 'function') return verdict;
      const expected = oneLine(String((error as Refinement['check'])(value)));
      return { kind: 'failed', issues: [issueOf('predicate', expected, value, false)] };
    };
    const answer = predicate.run(value);
    return answer?.kind === 'pending' ? after(answer.promise, reword) : reword(answer);
  }
  return { identity: check, run };
}

export function fillJsonSchema(linker: Linker, schema: Members): void {
  const { node, dialect, environment } = linker;
  const keywords = keywordsOf(schema, dialect);
  fillDescription(linker, schema, keywords);
  fillPresence(linker, schema, keywords);
  fillTypes(linker, keywords);
  const kind = builtInKindOf(keywords, environment);
  fillAssertions(linker, keywords, kind);
  fillLogic(linker, keywords);
  fillProperties(linker, keywords);
  fillItems(linker, keywords);
  if (kind) moveToCollection(node, kind, keywords);
  const foreign = isOnlyReference(schema, dialect) ? [] : foreignChecks(schema, environment);
  node.userChecks = extended(node.userChecks, foreign);
  node.refinements = extended(node.refinements, refinementsOf(schema).map(refining));
}
