// The sources that the compiler is given. Each function has keys of its own, since the compiler
// would otherwise work out one and remember it.

const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));

const bodyOf = (n) => `(id, user, limit) =>
  ({ total${n}: user.tags${n}.length + (user.age${n} ?? limit ?? 0), label: id + user.home${n}.city${n} + user.role${n} })`;

const callOf = (n) => `export const total${n}: number =
  (await f${n}('a', { tags${n}: ['b'], role${n}: 'admin', home${n}: { city${n}: 'c' } }, 1)).total${n};`;

const isPromise = (n) => n % 2 === 1;

/** Three arguments, one a nested object, and an object as the result. Every other is `async`. */
function programOf(count, header, wrap) {
  const functions = times(count, (n) => {
    const body = `${isPromise(n) ? 'async ' : ''}${bodyOf(n)}`;
    return `export const f${n} = ${wrap(n, body)};\n${callOf(n)}`;
  });
  return [header, ...functions].join('\n');
}

const qualifyProgram = (count) =>
  programOf(
    count,
    "import { create } from 'qualify';",
    (n, body) => `create({
      validate: [
        'string',
        {
          type: 'object',
          required: ['tags${n}', 'role${n}', 'home${n}'],
          properties: {
            age${n}: { type: 'integer', minimum: 0 },
            tags${n}: { type: 'array', items: { type: 'string' } },
            role${n}: { enum: ['admin', 'guest${n}'] },
            home${n}: { type: 'object', required: ['city${n}'], properties: { city${n}: { type: 'string' } } },
          },
        },
        { type: 'number' },
      ],
      returns: {
        type: 'object',
        required: ['total${n}', 'label'],
        properties: { total${n}: { type: 'number' }, label: { type: 'string' } },
      },
    }, ${body})`,
  );

const zodProgram = (count) =>
  programOf(
    count,
    "import { z } from 'zod';",
    (n, body) => `z.function({
      input: [
        z.string(),
        z.object({
          age${n}: z.number().int().min(0).optional(),
          tags${n}: z.array(z.string()),
          role${n}: z.enum(['admin', 'guest${n}']),
          home${n}: z.object({ city${n}: z.string() }),
        }),
        z.number().optional(),
      ],
      output: z.object({ total${n}: z.number(), label: z.string() }),
    }).${isPromise(n) ? 'implementAsync' : 'implement'}(${body})`,
  );

/** Passes `good` through a wrapper, reads a string at `path`, and has `bad` refused. */
const roundTrip = (schema, path, good, bad) => `import { create } from 'qualify';
  const echo = create({ validate: [${schema}], returns: ${schema} }, (value) => value);
  export const text: string = echo(${good})${path};
  // @ts-expect-error
  echo(${bad});`;

function wideSchema(count) {
  const keys = times(count, (n) => `key${n}`);
  const properties = keys.map((key) => `${key}: { type: 'string', minLength: 1 }`);
  const schema = `{ type: 'object', required: ${JSON.stringify(keys)}, properties: { ${properties} } }`;
  const good = `{ ${keys.map((key) => `${key}: 'a'`)} }`;
  return roundTrip(schema, `.${keys.at(-1)}`, good, good.replace("'a' }", '1 }'));
}

function deepSchema(levels) {
  const nest = (open, core, close) => open.repeat(levels) + core + close.repeat(levels);
  const level = "{ type: 'object', required: ['next'], properties: { next: ";
  const value = (core) => nest('{ next: ', core, ' }');
  return roundTrip(
    nest(level, "'string'", ' } }'),
    '.next'.repeat(levels),
    value("'a'"),
    value('1'),
  );
}

module.exports = { deepSchema, qualifyProgram, wideSchema, zodProgram };
