const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const PACKAGE = path.join(__dirname, '../..');

/** A folder, new for each test, in which `qualify` resolves to the built package. */
function useProject() {
  const project = {
    at: (...parts) => path.join(project.folder, ...parts),
    read: (file) => fs.readFileSync(project.at(file), 'utf8'),
    list: (folder) =>
      fs
        .readdirSync(project.at(folder), { recursive: true })
        .map((file) => file.replaceAll(path.sep, '/'))
        .sort(),
    write(file, content) {
      fs.mkdirSync(path.dirname(project.at(file)), { recursive: true });
      fs.writeFileSync(project.at(file), content);
      return project.at(file);
    },
    link(name, target) {
      fs.mkdirSync(path.dirname(project.at(name)), { recursive: true });
      fs.symlinkSync(target, project.at(name), 'junction');
    },
    node: (...args) =>
      spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8', timeout: 50_000 }),
  };
  beforeEach(() => {
    project.folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qualify tools ')));
    project.link('node_modules/qualify', PACKAGE);
  });
  afterEach(() => fs.rmSync(project.folder, { recursive: true }));
  return project;
}

module.exports = { PACKAGE, useProject };
