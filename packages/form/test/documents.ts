// Short ways to write the JSON Schemas of the keeping law's corners.
export const object = (properties, more) => ({ type: 'object', properties, ...more });
export const list = (items, more) => ({ type: 'array', items, ...more });
export const when = (test, outcome, otherwise = {}) =>
  Object.fromEntries([
    ['if', test],
    ['then', outcome],
    ['else', otherwise],
  ]);
export const text = { type: 'string' };
export const secret = { ...text, writeOnly: true };
export const anyObject = { type: 'object' };
export const closed = object({ n: text }, { additionalProperties: false });
export const isX = { properties: { a: { const: 'x' } }, required: ['a'] };
export const isY = { properties: { a: { const: 'y' } }, required: ['a'] };
export const needsDefault = object({ n: { ...text, default: 'x' } }, { required: ['n'] });
export const gives = (d, more) => ({ properties: { d }, ...more });
/** No form can follow this condition, since it reads a secret. */
export const unfollowed = (outcome, otherwise) => object({ a: secret }, when(isX, outcome, otherwise));
export const eitherWay = (one, other) => object({ a: text }, when(isX, gives(one), gives(other)));
export const oneOf = (...branches) => object({ b: { oneOf: branches } });
