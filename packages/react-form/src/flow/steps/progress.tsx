import type { ProgressResult } from '../../../../flow/src/internal.js';
import { errorsOf } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

export function ProgressStep(props: StepProps<ProgressResult>) {
  const { result, session, texts, components } = props;
  const hasFailed = !!errorsOf(result);
  return (
    <>
      <StepErrors {...props} />
      {!hasFailed && (
        <>
          <Paragraphs text={texts.shared('progress', result.progress_action) ?? texts.message('working')} {...props} />
          <components.Progress value={result.progress} label={texts.message('working')} />
        </>
      )}
      <components.Actions>
        {hasFailed && (
          <Action
            {...props}
            action="retry"
            variant="primary"
            disabled={session.isBusy}
            onClick={() => session.submit({})}
          />
        )}
        <Navigation {...props} />
      </components.Actions>
    </>
  );
}
