/** Takes the place of the serializer's describer. An element is given descriptors, and never a schema. */
function describeNothing(): never {
  throw new TypeError('An element takes descriptors, not a schema.');
}

export { describeNothing as describeForForm, describeNothing as describeWhole };
