// A module of its own, so that the checks behind descriptors are fetched without the rest of the serializer's door.
export { schemaOf } from '../../../serialize/src/internal.js';
