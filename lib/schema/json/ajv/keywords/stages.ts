import { _ } from 'ajv/dist/compile/codegen';
import { ERRORS, keyword } from '../writer';

/** A value of the wrong type gets that one error, and is shown to none of the user's checks. */
export const stages = keyword('stages', (schemas, writer) => {
  const before = writer.countErrors();
  for (const schema of schemas) {
    writer.code.if(_`${ERRORS} === ${before}`, () => {
      writer.apply(schema);
    });
  }
});
