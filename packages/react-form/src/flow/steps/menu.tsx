import type { MenuResult } from '../../../../flow/src/wire.js';
import { Paragraphs } from '../../texts/description.js';
import { humanize } from '../../texts/texts.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

export function MenuStep(props: StepProps<MenuResult>) {
  const { result, session, texts } = props;
  const options = result.menu_options;
  const choices = Array.isArray(options)
    ? options.map((name) => [name, humanize(name)] as const)
    : Object.entries(options);
  return (
    <>
      <Paragraphs text={texts.ofStep('description')} texts={texts} />
      <StepErrors {...props} />
      <div className="fw-menu">
        {choices.map(([name, label]) => (
          <Action key={name} disabled={session.isBusy} onClick={() => session.submit({ next_step_id: name })}>
            {texts.fill(texts.ofStep('menu_options', name) ?? label)}
          </Action>
        ))}
      </div>
      <div className="fw-actions">
        <Navigation {...props} />
      </div>
    </>
  );
}
