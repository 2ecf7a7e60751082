const path = require('node:path');

/** Loads qualify's files again, as the copy inside a dependency would be loaded. */
function loadAnotherCopy() {
  const folder = path.dirname(require.resolve('qualify')) + path.sep;
  const loaded = Object.entries(require.cache).filter(([file]) => file.startsWith(folder));
  for (const [file] of loaded) delete require.cache[file];
  try {
    return require('qualify');
  } finally {
    for (const file of Object.keys(require.cache)) {
      if (file.startsWith(folder)) delete require.cache[file];
    }
    Object.assign(require.cache, Object.fromEntries(loaded));
  }
}

module.exports = { loadAnotherCopy };
