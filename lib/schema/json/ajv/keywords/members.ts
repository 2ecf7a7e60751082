import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

/** `properties` and `required`. Each property is read once, and is absent where `undefined`. */
export const members = keyword('members', ({ read, list }, writer) => {
  const { code, data: object } = writer;
  for (const { key: keyValue, schema, missing } of list) {
    const key = named(keyValue);
    const careful = _`${named(read)}(${object}, ${key})`;
    code.if(writer.hasRoom, () => {
      const data = code.const(
        'data',
        _`${key} in Object.prototype || !(${object} instanceof Object) ? ${careful} : ${object}[${key}]`,
      );
      code.if(_`${data} !== undefined`);
      if (schema) {
        writer.noteEvaluated(key);
        writer.apply(schema, { into: { key, data } });
      }
      if (missing !== undefined) {
        code.else();
        writer.fail(named(missing), { key });
      }
      code.endIf();
    });
  }
});
