import type { Options } from 'ajv';
import Ajv from 'ajv/dist/core';
import allOf from 'ajv/dist/vocabularies/applicator/allOf';
import type { Rewritten } from '../rewrite/rewritten';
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

const OPTIONS: Options = {
  keywords: [
    ...[call, assert, consult, allOf, stages, when, choice, not, attempt, conditional],
    ...[members, keys, items, contains, unevaluated, sharesEvaluated, reword],
  ],
  allErrors: true,
  messages: false,
  // The schema was linted when it was read, and what Ajv gets is qualify's own rewrite.
  meta: false,
  validateSchema: false,
  strict: false,
  addUsedSchema: false,
  logger: false,
  code: { source: true, optimize: false },
};

/**
 * The source of a `Linker`, from Ajv's standalone code for each schema. An ordinary run and a
 * precompiled file use this same text.
 */
export function sourceOfLinker(schemas: readonly Rewritten[]): string {
  // An instance keeps every schema that it has seen, so none outlives this call.
  const ajv = new Ajv(OPTIONS);
  const routines = schemas
    .map((schema) => shareVariables(ajv.compile(schema).source?.validateCode as string))
    .join(',\n');
  const names = [...new Set(routines.match(/\$\d+/g))];
  const constants = names.map((name) => `const ${name} = values[${name.slice(1)}];`);
  return `(values) => {\n${constants.join('')}\nreturn [\n${routines}\n];\n}`;
}
