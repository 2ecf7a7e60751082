'use strict';

// Run by index.js, in a process of its own: `node --expose-gc heap.js TASK [NAME]`.

const { validate } = require('../../dist');
const { VALUE_CASES } = require('./values');

const SCHEMAS = 50_000;
const READINGS = 5;

function heapUsed() {
  global.gc();
  return process.memoryUsage().heapUsed;
}

/** No two schemas are alike, and `contains` with a failing value makes each need a compile. */
function throwAwaySchemas() {
  const readings = [];
  for (let count = 1; count <= SCHEMAS; count++) {
    if (validate([0], { contains: { minimum: count } }).valid) throw new Error('wrong verdict');
    if (count % (SCHEMAS / READINGS) === 0) readings.push({ count, bytes: heapUsed() });
  }
  return readings;
}

function badItems(name) {
  const { schema, make } = VALUE_CASES.find((one) => one.name === name);
  const { valid, errors } = validate(make(1_000_000), schema);
  if (valid) throw new Error('wrong verdict');
  return errors.length;
}

const [task, name] = process.argv.slice(2);
console.log(JSON.stringify({ throwAwaySchemas, badItems }[task](name)));
