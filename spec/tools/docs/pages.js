'use strict';

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const MarkdownIt = require('markdown-it');
const qualify = require('qualify');
const { runCommand } = require('../../support/command');
const documented = require('./documented');

const parser = new MarkdownIt({ html: true, linkify: true });

/** What `qualify docs` prints. Its one line of complaint becomes an error. */
async function printDocs(...args) {
  const { status, stdout, stderr } = await runCommand('docs', ...args);
  if (status !== 0) throw new Error(/^qualify docs: (.*)\n$/.exec(stderr)[1]);
  return String(stdout);
}

/** The section about a wrapper named `f`, without the page's title. */
async function sectionFor(wrapper) {
  documented.f = wrapper;
  return (await printDocs(require.resolve('./documented'))).replace(/^# .*\n/, '');
}

/** What a reader sees, by a real Markdown parser: call forms, table rows and all other lines. */
function read(markdown) {
  const page = { forms: [], rows: [], lines: [], markup: new Set() };
  let row;
  for (const token of parser.parse(markdown, {})) {
    if (token.type === 'fence') page.forms.push(...token.content.trimEnd().split('\n'));
    if (token.type === 'tr_open') page.rows.push((row = []));
    if (token.type === 'tr_close') row = undefined;
    if (token.type !== 'inline') continue;
    const parts = token.children.filter(({ content }) => !/^<\/?code>$/.test(content));
    for (const { type } of parts) page.markup.add(type);
    (row ?? page.lines).push(parts.map(({ content }) => content).join(''));
  }
  return page;
}

const pageFor = async (options, body = () => {}) =>
  read(await sectionFor(qualify.create(options, body)));

/** Gives a function that writes a file into a folder which lasts as long as the suite. */
function useFolder() {
  let folder;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'qualify docs #'))));
  after(() => fs.rmSync(folder, { recursive: true }));
  return (name, source) => {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, source);
    return file;
  };
}

module.exports = { pageFor, printDocs, read, sectionFor, useFolder };
