const { expect } = require('chai');
const plugin = require('qualify/plugin');

/** The plugin parses only a file that names one of the styles. */
const MENTION = '\n// qualify/statements';

/** Calls the plugin's hook as Rollup does. */
function once(mode, text, file) {
  const { transform } = plugin.rollup({ mode });
  return transform.handler.call({}, text, file)?.code ?? text;
}

const lineBreaksOf = (text) => text.match(/[\r\n\u2028\u2029]/g);

/** Transforms a text. Every result must parse, keep its lines, and be left alone a second time. */
function checked(transform) {
  return (text, file = 'app.js') => {
    const output = once(transform, text, file);
    expect(once(transform, output + MENTION, file), 'a second run').to.equal(output + MENTION);
    expect(lineBreaksOf(output), 'the line breaks').to.eql(lineBreaksOf(text));
    return output;
  };
}

/** Runs a CommonJS text that uses qualify, and returns its exports. */
function run(text) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', text)(module, module.exports, require);
  return module.exports;
}

module.exports = { instrument: checked('instrument'), strip: checked('strip'), run };
