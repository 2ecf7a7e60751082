function withoutGeneration() {
  require('qualify').configure({ codegen: false });
  return require('./qualify');
}

// Each is loaded on demand, so that a process holds one library.
module.exports = {
  'hand-written': () => require('./hand-written'),
  'qualify, type names': () => require('./qualify').typeNames,
  'qualify, JSON Schema': () => require('./qualify').jsonSchema,
  'qualify, a predicate': () => require('./qualify').predicate,
  'qualify on the plain path': () => withoutGeneration().typeNames,
  'qualify, codegen: false': () => withoutGeneration().jsonSchema,
  'typebox compiled Check, by hand': () => require('./typebox'),
  'arktype fn': () => require('./arktype').functions,
  'arktype allows, by hand': () => require('./arktype').guarded,
  zod: () => require('./zod').plain,
  'zod, jitless': () => {
    require('zod').z.config({ jitless: true });
    return require('./zod').plain;
  },
  'zod compiled': () => require('./zod').compiled,
  'zod compiled validate, by hand': () => require('./zod').guarded,
  valibot: () => require('./valibot').functions,
  'valibot is, by hand': () => require('./valibot').guarded,
  'qualify, first use': () => require('./first-use').qualify,
  'valibot, first use': () => require('./first-use').valibot,
  'qualify 0.0.5': () => require('./qualify-0.0.5'),
  Ajv: () => require('./ajv'),
};
