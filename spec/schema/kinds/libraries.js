const { type } = require('arktype');
const { Effect, Schema, SchemaGetter } = require('effect');
const joi = require('joi');
const valibot = require('valibot');
const yup = require('yup');
const { z } = require('zod');
const mini = require('zod/mini');
const zod3 = require('zod/v3');

const lengthOf = (text) => text.length;

const withZod = (zod) => ({
  user: zod.object({ tags: zod.array(zod.string()) }),
  text: zod.string(),
  optionalText: zod.string().optional(),
  length: zod.string().transform(lengthOf),
  checked: (test) => zod.string().refine(test),
  awaited: (test) => zod.string().refine(test),
});

const effect = Schema.toStandardSchemaV1;
const yupText = yup.string().strict().defined();
const yupChecked = (test) => yupText.test('own', 'refused', test);

/**
 * The same schemas in each library. `checked(test)` is a string that passes `test`, and
 * `awaited(test)` is the same for a test that gives a promise.
 */
const libraries = {
  zod: withZod(z),
  'zod 3': withZod(zod3),
  'zod/mini': {
    user: mini.object({ tags: mini.array(mini.string()) }),
    text: mini.string(),
    optionalText: mini.optional(mini.string()),
    length: mini.pipe(mini.string(), mini.transform(lengthOf)),
    checked: (test) => mini.string().check(mini.refine(test)),
    awaited: (test) => mini.string().check(mini.refine(test)),
  },
  valibot: {
    user: valibot.object({ tags: valibot.array(valibot.string()) }),
    text: valibot.string(),
    optionalText: valibot.optional(valibot.string()),
    length: valibot.pipe(valibot.string(), valibot.transform(lengthOf)),
    checked: (test) => valibot.pipe(valibot.string(), valibot.check(test)),
    awaited: (test) => valibot.pipeAsync(valibot.string(), valibot.checkAsync(test)),
  },
  arktype: {
    user: type({ tags: 'string[]' }),
    text: type('string'),
    optionalText: type('string | undefined'),
    length: type('string').pipe(lengthOf),
    checked: (test) => type('string').narrow((text) => test(text)),
  },
  yup: {
    user: yup.object({ tags: yup.array(yupText) }).strict(),
    text: yupText,
    optionalText: yupText.optional(),
    length: yup.mixed().transform(lengthOf),
    checked: yupChecked,
    awaited: yupChecked,
  },
  joi: {
    user: joi.object({ tags: joi.array().items(joi.string()) }),
    text: joi.string().allow('').required(),
    optionalText: joi.string(),
    length: joi.string().custom(lengthOf),
    checked: (test) =>
      joi
        .string()
        .required()
        .custom((text, { error }) => (test(text) ? text : error('any.invalid'))),
    awaited: (test) =>
      joi
        .string()
        .required()
        .external(async (text, { error }) => ((await test(text)) ? text : error('any.invalid'))),
  },
  effect: {
    user: effect(Schema.Struct({ tags: Schema.Array(Schema.String) })),
    text: effect(Schema.String),
    optionalText: effect(Schema.UndefinedOr(Schema.String)),
    length: effect(
      Schema.String.pipe(
        Schema.decodeTo(Schema.Number, {
          decode: SchemaGetter.transform(lengthOf),
          encode: SchemaGetter.transform(String),
        }),
      ),
    ),
    checked: (test) => effect(Schema.String.check(Schema.makeFilter((text) => test(text)))),
    awaited: (test) =>
      effect(
        Schema.String.pipe(
          Schema.decode({
            decode: SchemaGetter.checkEffect((text) => Effect.promise(() => test(text))),
            encode: SchemaGetter.passthrough(),
          }),
        ),
      ),
  },
};

module.exports = { libraries };
