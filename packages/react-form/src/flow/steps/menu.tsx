import type { MenuResult } from '../../../../flow/src/internal.js';
import { humanize, isOurs, type Texts } from '../../../../form/src/internal.js';
import { Paragraphs } from '../../texts/description.js';
import { Action, Navigation, StepErrors, type StepProps } from './step.js';

interface Choice {
  name: string;
  label: string;
  description: string;
}

function choicesOf(result: MenuResult, texts: Texts): Choice[] {
  const options = result.menu_options;
  const choices = (Array.isArray(options) ? options : Object.keys(options)).map((name) => {
    const sent = Array.isArray(options) ? undefined : options[name];
    const written = texts.ofStep('menu_options', name);
    // A label from our server is a fallback, while one from Home Assistant is final.
    const label = isOurs(result) ? (written ?? sent) : (sent ?? written);
    const description = texts.ofStep('menu_option_descriptions', name) ?? '';
    return { name, label: texts.fill(label ?? humanize(name)), description: texts.fill(description) };
  });
  return result.sort ? choices.sort((a, b) => a.label.localeCompare(b.label, texts.locale)) : choices;
}

export function MenuStep(props: StepProps<MenuResult>) {
  const { result, session, texts } = props;
  return (
    <>
      <Paragraphs text={texts.ofStep('description')} texts={texts} />
      <StepErrors {...props} />
      <div className="fw-menu">
        {choicesOf(result, texts).map(({ name, label, description }) => (
          <Action key={name} disabled={session.isBusy} onClick={() => session.submit({ next_step_id: name })}>
            <span>
              {label}
              {description && <small className="fw-menu-description"> {description}</small>}
            </span>
          </Action>
        ))}
      </div>
      <div className="fw-actions">
        <Navigation {...props} />
      </div>
    </>
  );
}
