import { oneLine } from '../../../errors/text';
import { formatTest } from '../../formats/formats';
import { PredicateCheck } from '../../kinds/predicate';
import type { Answer } from '../../kinds/verdicts';
import { type Assertion, isGiven, REQUIRED } from '../assertions/assertion';
import { collectionAssertions } from '../assertions/collections';
import { constantAssertions } from '../assertions/constants';
import { numberAssertions } from '../assertions/numbers';
import { formatAssertion, stringAssertions } from '../assertions/strings';
import { typeBoxAssertions } from '../assertions/typebox';
import { type Keywords, keywordsOf } from '../reading/keywords';
import { isTypeBox, isTypeBoxOptional, type Refinement, refinementsOf } from '../reading/typebox';
import { fillItems } from './items';
import { fillLogic } from './logic';
import type { UserCheck } from './node';
import { fillProperties } from './properties';
import type { Site } from './site';
import { fillTypes } from './types';

function fillPresence({ node }: Site, schema: Keywords, { required }: Keywords): void {
  if (required === true) {
    node.presence = 'required';
    node.gates.push({ test: isGiven, report: REQUIRED });
  } else if (required === false || isTypeBoxOptional(schema)) node.presence = 'optional';
  node.impliesRequired = Array.isArray(required);
  node.isTypeBox = isTypeBox(schema);
}

function asUserCheck(identity: unknown, { test, report }: Assertion): UserCheck {
  return {
    identity,
    run: (value) => (test(value) ? undefined : { kind: 'failed', issues: [report(value, [])] }),
  };
}

function fillFormat({ node, dialect, environment }: Site, name: unknown): void {
  if (typeof name !== 'string' || !environment.formats) return;
  const test = formatTest(name, environment, dialect.draft === 3);
  if (!test) return;
  const [assertion, own] = [formatAssertion(name, test), environment.formats.get(name)];
  if (typeof own === 'function') node.userChecks.push(asUserCheck(own, assertion));
  else node.assertions.push(assertion);
}

function refining({ check, error }: Refinement): UserCheck {
  const predicate = new PredicateCheck(check);
  function run(value: unknown): Answer {
    const answer = predicate.run(value);
    if (answer?.kind !== 'failed' || typeof error !== 'function') return answer;
    const expected = oneLine(String((error as Refinement['check'])(value)));
    const issue = { path: [], keyword: 'predicate', expected, value, received: false } as const;
    return { kind: 'failed', issues: [issue] };
  }
  return { identity: check, run };
}

export function fillJsonSchema(site: Site, schema: Keywords): void {
  const { node } = site;
  const keywords = keywordsOf(schema, site.dialect);
  node.default = keywords.default;
  if (typeof keywords.errorMessage === 'string') node.errorMessage = oneLine(keywords.errorMessage);
  node.constants = keywords.const === undefined ? (keywords.enum as unknown[]) : [keywords.const];
  fillPresence(site, schema, keywords);
  fillTypes(site, keywords);
  const assertions = [
    ...constantAssertions(keywords),
    ...numberAssertions(keywords),
    ...stringAssertions(keywords),
    ...collectionAssertions(keywords),
    ...(node.isTypeBox ? typeBoxAssertions(keywords) : []),
  ];
  for (const assertion of assertions) if (assertion) node.assertions.push(assertion);
  fillFormat(site, keywords.format);
  fillLogic(site, keywords);
  fillProperties(site, keywords);
  fillItems(site, keywords);
  node.refinements.push(...refinementsOf(schema).map(refining));
}
