import { _, type Name } from 'ajv/dist/compile/codegen';
import type { Rewritten } from '../../rewrite/rewritten';
import { ERRORS, keyword, named, type Writer } from '../writer';

type Keys = NonNullable<Rewritten['keys']>;

function writeEntry(
  { names, patterns, additional }: Keys,
  writer: Writer,
  key: Name,
  data: Name,
): void {
  const { code } = writer;
  if (names) {
    const before = writer.attempt(names.schema, { into: { key, data: key } });
    code.if(_`${ERRORS} > ${before}`, () => {
      writer.failBecause(before, named(names.report), key);
    });
  }
  const isOther = additional && code.let('isOther', _`!${named(additional.named)}.has(${key})`);
  for (const { pattern, schema } of patterns) {
    code.if(_`${named(pattern)}.test(${key})`, () => {
      if (isOther) code.assign(isOther, false);
      else writer.noteEvaluated(key);
      writer.apply(schema, { into: { key, data } });
    });
  }
  if (!isOther) return;
  code.if(isOther, () => {
    writer.apply(additional.schema, { into: { key, data } });
  });
}

/** The keywords that go through an object's own enumerable keys, in one loop. */
export const keys = keyword('keys', (rules, writer) => {
  const { code, data: object } = writer;
  writer.forEach(_`Object.keys(${object})`, (key) => {
    const data = code.const('data', _`${object}[${key}]`);
    code.if(_`${data} !== undefined`);
    writeEntry(rules, writer, key, data);
    if (rules.ifUndefined !== undefined) {
      code.else();
      writer.fail(named(rules.ifUndefined), { key });
    }
    code.endIf();
  });
  if (rules.additional) writer.noteEvaluated(_`true`);
});
