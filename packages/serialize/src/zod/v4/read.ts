import { type Reading, verdictOf } from '../reading.js';
import { Validation } from '../validation.js';
import { describeZod4, type Zod4Tools } from './describe.js';
import { bearsOnVerdict } from './keys.js';
import { type MarkersOf, markerReader } from './markers.js';
import { defOf, nodesIn, type Payload, type Zod4 } from './nodes.js';
import { reviverOf, type TwinContext, twinOfZod4 } from './twin.js';

/** The checks that call a function which may give a promise. */
const OPEN_CHECKS: readonly string[] = ['custom', 'property', 'properties'];

function mayWait(node: Zod4): boolean {
  const { type, transform, checks = [] } = defOf(node);
  return (
    type === 'custom' ||
    type === 'promise' ||
    !!transform ||
    checks.some(({ _zod }) => OPEN_CHECKS.includes(_zod.def.check))
  );
}

/** Has Zod word the issues of a finished run, by way of a copy of the schema that only hands them over. */
function concluder({ _zod: { constr, def } }: Zod4) {
  const courier = new constr(def);
  return (payload: Payload) => {
    courier._zod.run = () => payload;
    return verdictOf(courier.safeParse(undefined));
  };
}

// Zod's own `validate` is of no use: it answers an exception or a promise by running everything again.
function validatorOf(root: Zod4, markersOf: MarkersOf): Reading['validate'] {
  const needsTwin = (node: Zod4) => mayWait(node) || reviverOf(node) || bearsOnVerdict(markersOf(node));
  // The original is faster, since Zod generates code for a parse that is known to be synchronous.
  if (!nodesIn(root).some(needsTwin)) return (value) => verdictOf(root.safeParse(value));
  const twin = twinOfZod4(root, markersOf);
  const conclude = concluder(root);
  return (value) => {
    const context: TwinContext = { validation: new Validation() };
    return context.validation.finish(twin._zod.run({ value, issues: [] }, context), conclude);
  };
}

export const readZod4 = (root: Zod4, tools: Zod4Tools): Reading => ({
  ...describeZod4(root, tools, validatorOf),
  validate: validatorOf(root, markerReader(tools.metaOf)),
});
