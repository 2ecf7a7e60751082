import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

/** A type name, a class, a predicate or a Standard Schema. */
export const consult = keyword('consult', (checks, writer) => {
  const { code, data } = writer;
  for (const { test, check, mayRepeat } of checks) {
    const reports = _`this.consult(${named(check)}, ${data}, ${writer.path()}, ${named(mayRepeat)})`;
    code.if(_`!${named(test)}(${data})`, () => {
      writer.forEach(reports, (report) => {
        writer.fail(report);
      });
    });
  }
});
