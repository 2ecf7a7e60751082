const { expect } = require('chai');
const { applyEdits } = require('../../lib/source/edits');
const { editsForFile } = require('../../lib/tools/transform-file');

const once = (transform, text, file) => applyEdits(text, editsForFile(transform, text, file));
const lineBreaksOf = (text) => text.match(/[\r\n\u2028\u2029]/g);

/** Transforms a text. Every result must parse, keep its lines, and be left alone a second time. */
function checked(transform) {
  return (text, file = 'app.js') => {
    const output = once(transform, text, file);
    expect(once(transform, output, file), 'a second run').to.equal(output);
    expect(lineBreaksOf(output), 'the line breaks').to.eql(lineBreaksOf(text));
    return output;
  };
}

/** Runs a CommonJS text against the source of qualify, and returns its exports. */
function run(text) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', text)(module, module.exports, require);
  return module.exports;
}

module.exports = { instrument: checked('instrument'), strip: checked('strip'), run };
