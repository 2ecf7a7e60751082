const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const { parseJavaScript } = require('../../lib/source/parse-javascript');
const { editsForFile } = require('../../lib/tools/transform-file');

function scriptsOf(name) {
  const folder = path.dirname(require.resolve(`${name}/package.json`));
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /\.[cm]?js$/.test(file))
    .map((file) => path.join(folder, file));
}

describe("transforming other people's code", () => {
  for (const name of ['ajv', 'typescript']) {
    it(`changes no JavaScript file of ${name}`, function () {
      this.timeout(300_000);
      const files = scriptsOf(name);
      expect(files).to.have.length.above(5);
      for (const file of files) {
        // A file that names no entry is only parsed. This line makes the transforms search it.
        const text = `${fs.readFileSync(file, 'utf8')}\nrequire('qualify/statements');`;
        const tree = parseJavaScript(text);
        for (const transform of ['instrument', 'strip']) {
          expect(
            editsForFile(transform, text, file, () => tree),
            file,
          ).to.eql([]);
        }
      }
    });
  }
});
