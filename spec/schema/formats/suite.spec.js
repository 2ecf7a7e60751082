'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const { validate } = require('qualify');

const PROJECT = path.join(__dirname, '../../..');
const FOLDER = path.join(
  PROJECT,
  '../shared/json-schema-test-suite/tests/draft2020-12/optional/format',
);

const MISSES = [
  // ISO 8601 allows these, and Temporal writes them.
  'duration: years and days cannot appear without months',
  'duration: hours and seconds cannot appear without minutes',
  // JavaScript takes it without the `u` flag, and so does the keyword `pattern`.
  'ecmascript-regex: when used as a pattern',
  // As in ajv-formats: code that asks for an address expects no spaces, markup or IP address.
  'email: a quoted string with a space in the local part is valid',
  'email: a quoted string with a double dot in the local part is valid',
  'email: a quoted string with a @ in the local part is valid',
  'email: an IPv4-address-literal after the @ is valid',
  'email: an IPv6-address-literal after the @ is valid',
  'idn-email: a non-ASCII quoted local part is valid',
];

function runSuite() {
  return fs.readdirSync(FOLDER).flatMap((file) =>
    JSON.parse(fs.readFileSync(path.join(FOLDER, file), 'utf8')).flatMap(({ schema, tests }) =>
      tests.map(({ description, data, valid }) => ({
        name: `${path.basename(file, '.json')}: ${description}`,
        passed: validate(data, schema).valid === valid,
      })),
    ),
  );
}

describe("the JSON Schema Test Suite's optional format tests", () => {
  let results;

  before(function () {
    if (!fs.existsSync(FOLDER)) {
      console.log('\nSkipping the format tests: ../shared/json-schema-test-suite is absent.');
      this.skip();
    }
    results = runSuite();
  });

  it('pass, but for the listed misses', () => {
    const missed = results.filter(({ passed }) => !passed).map(({ name }) => name);
    expect(missed).to.have.members(MISSES);
  });

  it('pass in the number that the docs state', () => {
    const count = `${results.filter(({ passed }) => passed).length} of ${results.length}`;
    expect(fs.readFileSync(path.join(PROJECT, 'docs/formats.md'), 'utf8')).to.include(count);
  });
});
