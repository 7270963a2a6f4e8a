import type { MenuResult } from '../../../../flow/src/internal.js';
import { menuChoices } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

export function MenuStep(props: StepProps<MenuResult>) {
  const { result, session, texts, components } = props;
  return (
    <>
      <Paragraphs text={texts.ofStep('description')} {...props} />
      <StepErrors {...props} />
      <components.Menu>
        {menuChoices(result, texts).map(({ name, label, description }) => (
          <Action
            key={name}
            {...props}
            variant="choice"
            action={name}
            disabled={session.isBusy}
            onClick={() => session.submit({ next_step_id: name })}
          >
            <span>
              {label}
              {description && <components.Text variant="detail"> {description}</components.Text>}
            </span>
          </Action>
        ))}
      </components.Menu>
      <components.Actions>
        <Navigation {...props} />
      </components.Actions>
    </>
  );
}
