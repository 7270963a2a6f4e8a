import type { AbortResult, CreateEntryResult } from '../../../../flow/src/wire.js';
import { Paragraphs } from '../../texts/description.js';
import { humanize } from '../../texts/texts.js';
import { Action, type StepProps } from './step.js';

export function CreatedStep({ result, texts }: StepProps<CreateEntryResult>) {
  const written = texts.shared('create_entry', 'default');
  return written ? (
    <Paragraphs text={written} texts={texts} />
  ) : (
    <div className="fw-description">{texts.message('created', { title: result.title })}</div>
  );
}

export function AbortStep({ result: { reason }, session, texts }: StepProps<AbortResult>) {
  return (
    <>
      <Paragraphs
        text={texts.shared('abort', reason) ?? (texts.has(reason) ? texts.message(reason) : humanize(reason))}
        texts={texts}
      />
      <div className="fw-actions">
        <Action onClick={session.restart}>{texts.message('restart')}</Action>
      </div>
    </>
  );
}
