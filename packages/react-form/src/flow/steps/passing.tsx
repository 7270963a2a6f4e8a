import type { PassingResult } from '../../../../form/src/internal.js';
import { Navigation, type StepProps } from './step.js';

export const PassingStep = (props: StepProps<PassingResult>) => (
  <>
    {!props.session.failure && <p role="status">{props.texts.message('loading')}</p>}
    <div className="fw-actions">
      <Navigation {...props} />
    </div>
  </>
);
