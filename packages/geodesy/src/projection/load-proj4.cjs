// CommonJS, because `require` is the one way to load a module late and at once that Node and bundlers both follow.
// An `import` would make every program pay for proj4, and `import()` would make `reproject` asynchronous.

/** @type {unknown} */
let proj4;

/** @returns {unknown} */
exports.loadProj4 = () => {
  proj4 ??= require("proj4");
  // A bundler may choose proj4's ES module, which has the library as its default export.
  return proj4.default ?? proj4;
};
