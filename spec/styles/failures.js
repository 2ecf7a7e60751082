const { expectFailure, thrownBy } = require('../support/outcomes');

/** The message of the definition error that `define` throws. */
function definitionMessage(define) {
  return expectFailure(thrownBy(define), 'DEFINITION').message;
}

module.exports = { definitionMessage };
