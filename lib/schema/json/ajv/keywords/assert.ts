import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

/** Every keyword that has no subschema, judged by JavaScript's values. */
export const assert = keyword('assert', (rules, writer) => {
  for (const { test, report } of rules) {
    writer.code.if(_`!${named(test)}(${writer.data}, this)`, () => {
      writer.fail(named(report));
    });
  }
});
