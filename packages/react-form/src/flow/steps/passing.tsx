import type { PassingResult } from '../../../../form/src/internal.js';
import { Navigation, type StepProps } from './step.js';

export function PassingStep(props: StepProps<PassingResult>) {
  const { session, texts, components } = props;
  return (
    <>
      {!session.failure && (
        <components.Text variant="description" role="status">
          {texts.message('loading')}
        </components.Text>
      )}
      <components.Actions>
        <Navigation {...props} />
      </components.Actions>
    </>
  );
}
