import { counted } from '../../errors/text';
import type { Json } from '../../schema/check';
import type { Mode } from '../../types/options';
import type { SignatureDescription } from '../../types/signature-description';
import { callForms } from './call-forms';
import { blocks, code, codeBlock, list, text } from './markdown';
import { notesOn } from './notes';
import { type Parameters, parametersOf } from './parameters';
import { keywordsOf, merged, partsOf, tupleOf } from './schema-reading';
import { typeText } from './type-text';
import { parameterTable, propertyTable } from './value-table';
import type { Description, WrappedExport } from './wrapped-exports';

const RESULT_LEADS: Record<Mode, string> = {
  basic: '**Returns**',
  promise: '**Returns** a promise of',
  async: '**Calls back** with',
  dual: '**Returns** a promise of, or calls back with,',
};

const UNCHECKED_RESULTS: Record<Mode, string> = {
  basic: '',
  promise: '**Returns** a promise.',
  async: '',
  dual: '**Returns** a promise, unless it is given a callback.',
};

function aboutValue(lead: string, schema: Json): string {
  if (schema === null) return '';
  const mayBeMissing = typeof schema === 'string' && schema.trimEnd().endsWith('?');
  const type = `${typeText(schema)}${mayBeMissing ? ' | undefined' : ''}`;
  const notes = notesOn(merged(partsOf(schema, schema)));
  return blocks([`${lead} ${code(type)}. ${notes}`.trimEnd(), propertyTable(schema)]);
}

function aboutErrors(throws: readonly Json[] | undefined): string {
  if (!throws) return '';
  if (throws.length === 0) return '**Fails** only where it is called wrongly.';
  return blocks(throws.map((schema) => aboutValue('**May fail** with', schema)));
}

/** What the call forms cannot show. */
function aboutCount({ rest, fewest, most, callback }: Parameters): string {
  if (!rest) return '';
  const limits = [
    ...(rest.required ? [`at least ${counted(fewest, 'argument')}`] : []),
    ...(most < Infinity ? [`at most ${counted(most, 'argument')}`] : []),
  ];
  if (limits.length === 0) return '';
  return `Takes ${limits.join(' and ')}${callback ? ' before the callback' : ''}.`;
}

/** A condition that has no message is known by its source. */
function conditionText(message: string): string {
  return /=>|^(?:async )?function\b/.test(message) ? code(message) : text(message);
}

function conditions(heading: string, messages: readonly string[]): string {
  return messages.length === 0 ? '' : blocks([`**${heading}**`, list(messages.map(conditionText))]);
}

function aboutSignature(callee: string, signature: SignatureDescription): string {
  const { type, defaults, args, context, returns, yields, pre, post } = signature;
  const parameters = parametersOf(signature);
  const { slots, rest, last, callback } = parameters;
  const mode = signature.promisify ? 'dual' : type;
  return blocks([
    text(signature.description ?? ''),
    codeBlock(callForms(parameters, defaults).map((form) => `${callee}(${form})`)),
    parameterTable([...slots, rest, ...last, callback].filter((value) => value !== undefined)),
    aboutCount(parameters),
    // A tuple is in the table already.
    tupleOf(keywordsOf(args)) ? '' : aboutValue('**The arguments**, as a list, must be', args),
    aboutValue('**`this`** must be', context),
    aboutValue(RESULT_LEADS[mode], returns) || UNCHECKED_RESULTS[mode],
    aboutValue('**Yields**', yields),
    aboutErrors(signature.throws),
    conditions('Preconditions', pre),
    conditions('Postconditions', post),
  ]);
}

function about(callee: string, description: Description | null): string {
  if (!description) return 'Takes every other call, unchecked.';
  if (!('overloads' in description)) return aboutSignature(callee, description);
  return blocks([
    'The first overload that accepts a call runs.',
    ...description.overloads.flatMap((overload, index) => [
      `### Overload ${index + 1}`,
      about(callee, overload),
    ]),
  ]);
}

/** The part of the page about one function. */
export function sectionOf({ name, callee, aliases, description }: WrappedExport): string {
  return blocks([
    `## ${code(name)}`,
    aliases.length > 0 ? `Also exported as ${aliases.map(code).join(', ')}.` : '',
    about(callee, description),
  ]);
}
