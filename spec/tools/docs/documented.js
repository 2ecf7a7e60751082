// The module that `qualify docs` is given. A spec puts the wrapper to describe in `f`.
module.exports = { f: undefined };
