import type { PassingResult } from '../../../../form/src/flow/results.js';
import { Navigation, type StepProps } from './step.js';

export const PassingStep = (props: StepProps<PassingResult>) => (
  <>
    {!props.session.failure && <p role="status">{props.texts.message('loading')}</p>}
    <div className="fw-actions">
      <Navigation {...props} />
    </div>
  </>
);
