'use strict';

const qualify = require('qualify');

/** A function that tells whether a value has `format`. */
function testOf(format, { validate } = qualify, keywords = {}) {
  const schema = { ...keywords, format };
  return (value) => validate(value, schema).valid;
}

module.exports = { testOf };
