// Ajv's code generator, without the `Ajv` class around it. That class keeps and resolves schemas,
// which qualify has already done, and its URI parser alone would put a browser bundle over its size.
// These modules are not Ajv's documented interface, so package.json allows only its patch releases.
import type { CodeKeywordDefinition, SchemaCxt } from 'ajv';
import { _, CodeGen, nil, ValueScope } from 'ajv/dist/compile/codegen';
import names from 'ajv/dist/compile/names';
import { getRules, type ValidationRules } from 'ajv/dist/compile/rules';
import { validateFunctionCode } from 'ajv/dist/compile/validate';
import { getJSONTypes } from 'ajv/dist/compile/validate/dataType';

const OPTIONS = { allErrors: true, messages: false, schemaId: '$id', code: {} };

/** The keywords in the order in which their code is written, as `addKeyword` would list them. */
export function rulesOf(definitions: readonly CodeKeywordDefinition[]): ValidationRules {
  const rules = getRules();
  for (const given of definitions) {
    const keyword = given.keyword as string;
    const type = getJSONTypes(given.type);
    const definition = { ...given, type, schemaType: getJSONTypes(given.schemaType) };
    const rule = (rules.all[keyword] = { keyword, definition });
    rules.rules.find((group) => group.type === type[0])?.rules.push(rule);
  }
  return rules;
}

/** The standalone source of the function that judges a value by `schema`. */
export function sourceOfValidator(schema: object, rules: ValidationRules): string {
  const code = new CodeGen(new ValueScope({ scope: {} }));
  const context: Record<string, unknown> = {
    gen: code,
    self: { RULES: rules },
    opts: OPTIONS,
    allErrors: true,
    validateName: code.scopeName('validate'),
    schema,
    schemaEnv: {},
    topSchemaRef: nil,
    schemaPath: nil,
    errSchemaPath: '#',
    errorPath: _`""`,
    data: names.data,
    dataNames: [names.data],
    dataPathArr: [nil],
    dataLevel: 0,
    dataTypes: [],
  };
  validateFunctionCode(context as unknown as SchemaCxt);
  return code.toString();
}
