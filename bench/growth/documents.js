'use strict';

const { instance } = require('../../dist');

// This many components, each with its operation, make 1 MB.
const COMPONENTS = 880;

const to = (index) => ({ $ref: `#/components/schemas/Thing${index}` });

function component(index, linked) {
  const text = (what) => ({ type: 'string', description: `The ${what} of thing ${index}.` });
  return {
    $anchor: `thing${index}`,
    type: 'object',
    description: `Thing ${index}, as the service stores it and hands it to those who may see it.`,
    required: ['id', 'name'],
    properties: {
      id: { type: 'integer', format: 'int64', readOnly: true, example: index },
      name: { ...text('name'), minLength: 1, maxLength: 100 },
      url: { ...text('address'), format: 'uri', example: `https://example.com/things/${index}` },
      createdAt: { ...text('first moment'), format: 'date-time' },
      state: { ...text('state'), enum: ['open', 'closed', 'archived'], nullable: true },
      tags: { type: 'array', items: text('tag') },
      linked: { allOf: [to(linked)], nullable: true },
    },
  };
}

function operation(index) {
  const parameters = [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }];
  const found = { description: 'Found', content: { 'application/json': { schema: to(index) } } };
  return { operationId: `getThing${index}`, parameters, responses: { 200: found } };
}

function documentText(count, linkOf) {
  const [paths, schemas] = [{}, {}];
  for (let index = 0; index < count; index++) {
    paths[`/things${index}/{id}`] = { get: operation(index) };
    schemas[`Thing${index}`] = component(index, linkOf(index, count));
  }
  const info = { title: 'Things', version: '1' };
  return JSON.stringify({ openapi: '3.1.0', info, paths, components: { schemas } });
}

/** The least of several runs, in milliseconds. */
function cpuTime(run) {
  const times = Array.from({ length: 5 }, () => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

/** Each component leads to its parent in a tree. */
const inTree = (index) => index >> 1;
const inRing = (index, count) => (index + 1) % count;

const CASES = [
  ['The last component', inTree, (last) => `/components/schemas/Thing${last}`],
  [
    'A response under paths',
    inTree,
    (last) => `/paths/~1things${last}~1{id}/get/responses/200/content/application~1json/schema`,
  ],
  ['An $anchor', inTree, (last) => `thing${last}`],
  ['One that leads to every component', inRing, () => '/components/schemas/Thing0'],
];

function documentRows() {
  return CASES.map(([name, linkOf, fragmentOf]) => {
    const [small, large] = [COMPONENTS, COMPONENTS * 10].map((count) => {
      const text = documentText(count, linkOf);
      const document = JSON.parse(text);
      const firstUse = cpuTime(() => {
        const { define, validate } = instance();
        define('api', document);
        const { errors } = validate({ name: '' }, { $ref: `api#${fragmentOf(count - 1)}` });
        if (errors[0]?.keyword !== 'minLength') throw new Error(`${name}: wrong verdict`);
      });
      return { firstUse, parse: cpuTime(() => JSON.parse(text)) };
    });
    const times = [small.firstUse, large.firstUse, large.firstUse / small.firstUse];
    return [
      name,
      ...[...times, large.parse, large.firstUse / large.parse].map((n) => n.toFixed(1)),
    ];
  });
}

module.exports = { documentRows };
