import type { ProgressResult } from '../../../../flow/src/internal.js';
import { errorsOf } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

export function ProgressStep(props: StepProps<ProgressResult>) {
  const { result, session, texts } = props;
  const hasFailed = !!errorsOf(result);
  return (
    <>
      <StepErrors {...props} />
      {!hasFailed && (
        <>
          <Paragraphs
            text={texts.shared('progress', result.progress_action) ?? texts.message('working')}
            texts={texts}
          />
          {/* The key makes a bar without a fraction a new, indeterminate one. */}
          <progress
            key={typeof result.progress}
            className="fw-progress"
            aria-label={texts.message('working')}
            value={result.progress}
          />
        </>
      )}
      <div className="fw-actions">
        {hasFailed && (
          <Action className="fw-primary" disabled={session.isBusy} onClick={() => session.submit({})}>
            {texts.message('retry')}
          </Action>
        )}
        <Navigation {...props} />
      </div>
    </>
  );
}
