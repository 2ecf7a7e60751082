import allOf from 'ajv/dist/vocabularies/applicator/allOf';
import type { Rewritten } from '../rewrite/rewritten';
import { rulesOf, sourceOfValidator } from './generator';
import { assert } from './keywords/assert';
import { call } from './keywords/call';
import { choice } from './keywords/choice';
import { conditional } from './keywords/conditional';
import { consult } from './keywords/consult';
import { contains } from './keywords/contains';
import { items } from './keywords/items';
import { keys } from './keywords/keys';
import { members } from './keywords/members';
import { attempt, not } from './keywords/not';
import { reword } from './keywords/reword';
import { stages } from './keywords/stages';
import { sharesEvaluated, unevaluated } from './keywords/unevaluated';
import { when } from './keywords/when';
import { shareVariables } from './share-variables';

const RULES = rulesOf([
  ...[call, assert, consult, allOf, stages, when, choice, not, attempt, conditional],
  ...[members, keys, items, contains, unevaluated, sharesEvaluated, reword],
]);

/**
 * The source of a `Linker`, from Ajv's standalone code for each schema. An ordinary run and a
 * precompiled file use this same text.
 */
export function sourceOfLinker(schemas: readonly Rewritten[]): string {
  const routines = schemas
    .map((schema) => shareVariables(sourceOfValidator(schema, RULES)))
    .join(',\n');
  const names = [...new Set(routines.match(/\$\d+/g))];
  const constants = names.map((name) => `const ${name} = values[${name.slice(1)}];`);
  return `(values) => {\n${constants.join('')}\nreturn [\n${routines}\n];\n}`;
}
