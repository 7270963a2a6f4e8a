/** What a descriptor cannot carry, in the words of `strict`. Only `serialize` imports them, so no form loads them. */
export const REASONS = {
  rule: 'the rule "{kind}"',
  order: 'this order of rules (at {kind})',
  lateTransform: '{kind}() after a check or a change of case',
  defaultTo: 'defaultTo()',
  default: 'a default that is no JSON or holds a secret',
  condition: 'a condition on a value that only the server knows',
  sameAs: 'sameAs on a converted value',
  group: 'this group',
  acrossKeys: 'a rule across keys',
  untagged: 'dicts that no required literal tells apart',
  coerce: 'coerce() beside other checks in any()',
  patterns: 'pattern keys beside fixed ones',
  keys: 'these keys',
  lazy: 'a lazy() that never ends',
  unordered: 'unordered()',
  described: "another library's rules",
  lenient: 'a rule that may be ignored',
};

export type Reason = keyof typeof REASONS;
