import { _ } from 'ajv/dist/compile/codegen';
import { ERROR_LIST, ERRORS, keyword, named } from '../writer';

/**
 * `anyOf` and `oneOf`. Where one branch is meant, its errors stand. Where several may be, each
 * stops at its first error, and those are the reasons of a single one.
 */
export const choice = keyword('choice', ({ chooser, branches, several }, writer) => {
  const { code, data, position } = writer;
  const start = writer.countErrors();
  const left = code.const('left', _`${named(chooser)}.choose(${data})`);
  const isMeant = code.const('isMeant', _`${left}.length === 1`);
  const passed = code.let('passed', 0);
  // Every passing branch of an `anyOf` counts for `unevaluatedProperties`.
  const needsAll = position.evaluated ? _`${position.evaluated} !== undefined` : _`false`;
  const goesOn = several === undefined ? _`(${passed} === 0 || ${needsAll})` : _`${passed} < 2`;
  branches.forEach((branch, index) => {
    code.if(_`${goesOn} && ${left}.includes(${index})`, () => {
      const before = writer.countErrors();
      const limit = code.const('limit', _`${isMeant} ? ${position.limit} : ${before} + 1`);
      const forgetEvaluated = writer.markEvaluated();
      writer.apply(branch, { limit });
      code.if(_`${ERRORS} === ${before}`).code(_`${passed}++`);
      code.elseIf(_`!${isMeant}`).code(_`${ERRORS} = ${ERROR_LIST}.length = ${limit}`);
      forgetEvaluated();
      code.endIf();
    });
  });
  code.if(_`${passed} > 0`);
  writer.dropErrors(start);
  if (several !== undefined) {
    code.if(_`${passed} > 1`, () => {
      writer.fail(named(several));
    });
  }
  code.elseIf(_`!${isMeant}`);
  writer.failBecause(start, _`${named(chooser)}.none`);
  code.endIf();
});
