import { _ } from 'ajv/dist/compile/codegen';
import { ERROR_LIST, ERRORS, keyword } from '../writer';

/** In place of `$ref`, whose errors Ajv gathers in quadratic time and to any depth. */
export const call = keyword('call', (index, writer) => {
  const { code, data, position } = writer;
  const room = _`${position.limit} - ${ERRORS}`;
  const evaluated = position.evaluated ?? _`undefined`;
  const calling = _`this.call(${index}, ${data}, ${writer.path()}, ${room}, ${evaluated})`;
  const found = code.const('found', calling);
  code.if(_`${found} !== null`, () => {
    code.assign(ERROR_LIST, _`${ERROR_LIST}?.concat(${found}) ?? ${found}`);
    code.assign(ERRORS, _`${ERROR_LIST}.length`);
  });
});
