// eslint-doc-generator loads a plugin by `require` of a folder, and this package's main entry is the runtime.
require('tsx/cjs');

module.exports = require('../../src/eslint-plugin/index.ts').default;
