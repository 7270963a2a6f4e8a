import { stagesOf } from '../../../form/src/internal.js';
import { pressing, type StepProps } from './steps/step.js';

/** The step indicator, where the flow has stages. */
export function Stages({
  result,
  session,
  texts,
  components,
}: Pick<StepProps, 'result' | 'session' | 'texts' | 'components'>) {
  const stages = stagesOf(result, texts).map(({ back, ...stage }) => ({
    ...stage,
    button: back && pressing(() => session.back(back), session.isBusy),
  }));
  return stages.length ? <components.Stepper label={texts.message('stages')} stages={stages} /> : null;
}
