import type { AbortResult, CreateEntryResult } from '../../../../flow/src/internal.js';
import { entryOf, isSuccess, reasonText, type SavedEntry } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, type Drawing, type StepProps } from './step.js';

const Saved = ({ entry: { title }, texts, components }: Drawing & { entry: SavedEntry }) => (
  <components.Text variant="description">
    {texts.message(title ? 'created' : 'created_untitled', { title })}
  </components.Text>
);

export function CreatedStep(props: StepProps<CreateEntryResult>) {
  const { result, texts } = props;
  const written = texts.shared('create_entry', result.description || 'default');
  return written ? <Paragraphs text={written} {...props} /> : <Saved entry={entryOf(result)} {...props} />;
}

export function AbortStep(props: StepProps<AbortResult>) {
  const { result, session, texts, components } = props;
  // Starting again would repeat what an earlier flow has saved.
  const saved = session.chain?.saved;
  return (
    <>
      <Paragraphs text={reasonText(result, texts)} {...props} />
      {saved && <Saved entry={saved} {...props} />}
      {!saved && !isSuccess(result) && (
        <components.Actions>
          <Action {...props} action="restart" onClick={session.restart} />
        </components.Actions>
      )}
    </>
  );
}
