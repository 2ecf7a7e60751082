'use strict';

// A long text is a start that leads a format's test far in, a repeated piece, and an end.
const STARTS = [
  '',
  'http://',
  'http://a.com/',
  'a@',
  '{',
  '#/',
  '0/',
  'P',
  '00:00:00.',
  '2020-01-01T00:00:00.',
  'rgb(',
];
const PIECES = ['a', '1', 'a.', 'a-', 'a@', 'a,', ':', '/', '%41', '{a}', 'é'];
const ENDS = ['', '\n'];

/** Functions that each make a text of about the given length. */
const TEXT_SHAPES = STARTS.flatMap((start) =>
  PIECES.flatMap((piece) =>
    ENDS.map((end) => ({
      label: JSON.stringify(`${start}${piece}${piece}…${end}`),
      // Joining gives a flat string, as one read from a file is.
      make: (length) => [start, piece.repeat(length / piece.length), end].join(''),
    })),
  ),
);

module.exports = { TEXT_SHAPES };
