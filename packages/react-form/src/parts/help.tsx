import { type ReactNode, useState } from 'react';
import { type FieldState, helpOf, isBlank } from '../../../form/src/internal.js';
import { Description } from '../texts/description.js';
import { Button } from './button.js';
import { type FormContextValue, useForm } from './context.js';

/** A longer help starts as its first paragraph, so that the fields stay in sight of each other. */
const LONG_HELP = 400;

function Help({ text, label, isWrapped }: { text: string; label: string; isWrapped: boolean }) {
  const { texts } = useForm();
  const [isWhole, setWhole] = useState(false);
  const [first = text] = text.length > LONG_HELP ? text.split(/\n\s*\n/, 1) : [];
  return (
    <>
      <Description text={isWhole ? text : first} placeholders={texts.placeholders} isWrapped={isWrapped} />
      {first !== text && (
        <p>
          <Button variant="link" action={isWhole ? 'less' : 'more'} label={label} onClick={() => setWhole(!isWhole)} />
        </p>
      )}
    </>
  );
}

/** Says what the control will submit, where that cannot be seen. */
function noteOf(state: FieldState, label: string, readOnly: boolean, { store, texts }: FormContextValue): ReactNode {
  const { stored, isCleared } = state;
  if (state.isNull) return undefined;
  if (!isBlank(state)) return store.inUse?.noteOnText(state, texts);
  const isFile = state.widget === 'file';
  if (stored) {
    const toggle = () => store.change(state, { isCleared: !isCleared });
    return (
      <>
        {texts.message(isCleared ? 'secret_cleared' : isFile ? 'file_set' : 'secret_set')}{' '}
        {!readOnly && <Button variant="small" action={isCleared ? 'undo' : 'clear'} label={label} onClick={toggle} />}
      </>
    );
  }
  return store.inUse?.defaultNote(state, texts);
}

/** All that stands with a control besides its label and error; undefined where there is nothing. */
export function helpFor(state: FieldState, label: string, readOnly: boolean, form: FormContextValue): ReactNode {
  const { texts, components } = form;
  const text = helpOf(state, texts);
  const note = form.store.live?.noteOn(state, label, texts) ?? noteOf(state, label, readOnly, form);
  const { deprecated } = state.descriptor;
  if (!text && !note && !deprecated) return undefined;
  return (
    <>
      {deprecated && (
        <p>
          <components.Text variant="badge">{texts.message('deprecated')}</components.Text>
        </p>
      )}
      {text && <Help text={text} label={label} isWrapped={text === state.descriptor.help} />}
      {note && <p>{note}</p>}
    </>
  );
}
