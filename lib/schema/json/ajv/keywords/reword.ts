import { _ } from 'ajv/dist/compile/codegen';
import { ERROR_LIST, ERRORS, keyword, named } from '../writer';

/** `errorMessage`. Where one stands inside another, the inner one has had its say first. */
export const reword = keyword('reword', ({ message, schema }, writer) => {
  const { code } = writer;
  const before = writer.countErrors();
  writer.apply(schema);
  if (writer.isSilent) return;
  code.forRange('index', before, ERRORS, (index) => {
    code.code(_`${ERROR_LIST}[${index}].params.message ??= ${named(message)}`);
  });
});
