import { _ } from 'ajv/dist/compile/codegen';
import { keyword, named } from '../writer';

/**
 * `unevaluatedProperties` and `unevaluatedItems`. Ajv's record of evaluated keys is an object, in
 * which it finds `toString`, and a count of items, which `contains` cannot add to. This is a list.
 */
export const unevaluated = keyword('unevaluated', (rules, writer) => {
  const { code, data, position } = writer;
  const { schema, isObject, properties, items } = rules;
  const evaluated = code.const('evaluated', _`[]`);
  writer.apply(schema, { evaluated });
  const done = code.const('done', _`new Set(${evaluated})`);
  if (properties) {
    code.if(_`${named(isObject)}(${data}) && !${done}.has(true)`, () => {
      writer.forEach(_`Object.keys(${data})`, (key) => {
        const member = code.const('data', _`${done}.has(${key}) ? undefined : ${data}[${key}]`);
        code.if(_`${member} !== undefined`, () => {
          writer.apply(properties, { into: { key, data: member } });
        });
      });
      code.code(_`${done}.add(true)`);
    });
  }
  if (items) {
    code.if(_`Array.isArray(${data}) && !${done}.has(true)`, () => {
      writer.forEachItem(0, (into) => {
        code.if(_`!${done}.has(${into.key})`, () => {
          writer.apply(items, { into });
        });
      });
      code.code(_`${done}.add(true)`);
    });
  }
  if (!position.evaluated) return;
  code.forOf('key', done, (key) => {
    writer.noteEvaluated(key);
  });
});

export const sharesEvaluated = keyword('sharesEvaluated', (schema, writer) => {
  writer.apply(schema, { evaluated: _`this.evaluated` });
});
