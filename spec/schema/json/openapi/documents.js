/** A reference to a component, as it is written inside a document. */
const to = (name) => ({ $ref: `#/components/schemas/${name}` });

/** A reference to a component of the document that is defined as `api`. */
const api = (name) => ({ $ref: `api${to(name).$ref}` });

function documentWith(schemas, others) {
  const info = { title: 'Pets', version: '1' };
  return { openapi: '3.0.3', info, paths: {}, components: { schemas }, ...others };
}

const requiring = (...required) => ({ type: 'object', required });

module.exports = { api, documentWith, requiring, to };
