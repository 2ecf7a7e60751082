import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

export const when = keyword('when', (cases, writer) => {
  for (const { test, schema } of cases) {
    writer.code.if(_`${named(test)}(${writer.data})`, () => {
      writer.apply(schema);
    });
  }
});
