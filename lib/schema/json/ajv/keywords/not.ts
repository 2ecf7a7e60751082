import type { CodeKeywordDefinition, KeywordCxt } from 'ajv';
import ajvNot from 'ajv/dist/vocabularies/applicator/not';
import type { Rewritten, Value } from '../../rewrite/rewritten';
import { keyword, named, Writer } from '../writer';

/** Ajv's own `not`, with an error of qualify's. */
export const not: CodeKeywordDefinition = {
  ...ajvNot,
  error: {
    message: '',
    params(context) {
      const { refusal } = context.parentSchema as Rewritten;
      // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Ajv passes the keyword's own context, typed more narrowly
      return new Writer(context as KeywordCxt).finding(named(refusal as Value));
    },
  },
};

/** What stands under `not`: it stops at its first error, and evaluates nothing. */
export const attempt = keyword('attempt', (schema, writer) => {
  writer.attempt(schema, { evaluated: undefined });
});
