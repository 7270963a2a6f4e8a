// Keeps what a person has typed and not yet sent.
import type { Path, Schema } from '../../../core/src/index.js';
import { getOwn, MAX_DEPTH, toNode } from '../../../core/src/internal.js';
import { withStoredSecretsOnly } from '../../../serialize/src/internal.js';
import { busy, FlowError, notFound } from '../flow-error.js';
import type { DraftOptions, UnreadText } from '../wire-wizard.js';
import { currentStep, demandCurrent } from './actions.js';
import { demandRoomFor } from './answer.js';
import { type FlowDocument, isLeased, revise } from './document.js';
import { secretPlaces } from './draft-secrets.js';
import { findFlow } from './find.js';
import type { Runtime } from './runtime.js';
import { questionOf, view } from './view.js';

const MAX_UNREAD = 100;

const isPath = (path: unknown): path is Path =>
  Array.isArray(path) &&
  path.length <= MAX_DEPTH &&
  path.every((key) => typeof key === 'string' || (Number.isSafeInteger(key) && key >= 0));

function demandWellFormed(draft: unknown, { sequence, unread = [] }: DraftOptions): void {
  if (draft === undefined) throw new FlowError(400, '`draft` is missing.');
  if (sequence !== undefined && !(Number.isSafeInteger(sequence) && sequence >= 0))
    throw new FlowError(400, '`sequence` must be a whole number.');
  if (!Array.isArray(unread) || unread.length > MAX_UNREAD || !unread.every((text) => isPath(getOwn(text, 'path'))))
    throw new FlowError(400, `\`unread\` must be a list of at most ${MAX_UNREAD} objects, each with a \`path\`.`);
}

/** A value that has something at this path and nothing else. A list's items are alike, but a tuple's are not. */
function probeAt([key, ...rest]: Path, beside: unknown): unknown {
  if (key === undefined) return true;
  const inner = probeAt(rest, getOwn(beside, key));
  if (typeof key === 'string') return { [key]: inner };
  return Array.isArray(beside) && key < beside.length
    ? beside.map((_, at) => (at === key ? inner : undefined))
    : [inner];
}

const isInSecret = (schema: Schema, draft: unknown, { path }: UnreadText) =>
  secretPlaces(schema, probeAt(path, draft)).length > 0;

/**
 * Saves a draft beside the step's prefill and not in its place, since the references in an open page point into that.
 * It takes no lease and gives way to any other request: see `saveFlow`.
 */
export async function saveDraft(
  runtime: Runtime,
  user: string,
  id: string,
  typed: unknown,
  options: DraftOptions,
): Promise<void> {
  const open = await findFlow(runtime, user, id);
  if ('result' in open) throw notFound('open flow');
  demandWellFormed(typed, options);
  demandCurrent(open, options.revision, typed);
  demandCurrent(open, options.revision, options.unread);
  const step = currentStep(open);
  if (step.kind !== 'form') throw new FlowError(409, 'Only a form takes a draft.');
  if (isLeased(open.document)) throw busy();
  const { stay, revision } = open.document;
  const latest = stay.draft?.sequence ?? -1;
  const { sequence = latest } = options;
  if (options.sequence !== undefined && sequence <= latest) return;

  const { schema, suggested } = await questionOf(open, step);
  demandRoomFor(schema, typed);
  const draft = {
    input: withStoredSecretsOnly(toNode(schema), typed, suggested),
    unread: options.unread?.filter((text) => !isInSecret(schema, typed, text)),
    sequence: Math.max(sequence, 0),
    writes: (stay.draft?.writes ?? 0) + 1,
  };
  const document: FlowDocument = { ...open.document, stay: { ...stay, draft } };
  // A draft with which the step could not be shown would be the end of the flow.
  await view({ ...open, document });
  const status = await runtime.store.commit([{ put: revise(runtime, open, document).put }]);
  if (status !== 'ok') await saveDraft(runtime, user, id, typed, { ...options, revision });
}
