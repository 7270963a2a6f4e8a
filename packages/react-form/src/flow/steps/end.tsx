import type { AbortResult, CreateEntryResult } from '../../../../flow/src/internal.js';
import { entryOf, humanize, isSuccess, type SavedEntry, type Texts } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, type StepProps } from './step.js';

const Saved = ({ entry: { title }, texts }: { entry: SavedEntry; texts: Texts }) => (
  <div className="fw-description">{texts.message(title ? 'created' : 'created_untitled', { title })}</div>
);

export function CreatedStep({ result, texts }: StepProps<CreateEntryResult>) {
  const written = texts.shared('create_entry', result.description || 'default');
  return written ? <Paragraphs text={written} texts={texts} /> : <Saved entry={entryOf(result)} texts={texts} />;
}

function reasonText({ reason, translation_domain: domain }: AbortResult, texts: Texts): string {
  const borrowed = domain && texts.shared('component', domain, 'config', 'abort', reason);
  return borrowed || (texts.shared('abort', reason) ?? (texts.has(reason) ? texts.message(reason) : humanize(reason)));
}

export function AbortStep({ result, session, texts }: StepProps<AbortResult>) {
  // Starting again would repeat what an earlier flow has saved.
  const saved = session.chain?.saved;
  return (
    <>
      <Paragraphs text={reasonText(result, texts)} texts={texts} />
      {saved && <Saved entry={saved} texts={texts} />}
      {!saved && !isSuccess(result) && (
        <div className="fw-actions">
          <Action onClick={session.restart}>{texts.message('restart')}</Action>
        </div>
      )}
    </>
  );
}
