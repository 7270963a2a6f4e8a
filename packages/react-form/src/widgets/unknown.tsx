import { type JsonDraft, jsonDraftOf, readJsonDraft } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useForm } from '../parts/context.js';
import { Inner } from '../parts/inner.js';
import { useMask } from '../parts/mask.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps } from './widget.js';

/** For a kind that has no widget: text where the value is text, and otherwise JSON, so that any value is kept. */
export function Unknown({ field, value, draft, onChange, label, readOnly, control, controls }: LeafProps) {
  const Input = controls?.Input ?? DefaultInput;
  const { Aside } = useForm().components;
  const message = useLaterTexts();
  const [kind] = readSelector(field);
  const { text, isJson } = (draft as JsonDraft | undefined) ?? jsonDraftOf(field, value);
  const multiline = isJson || kind === 'template' || text.includes('\n');
  const mask = useMask(field, label, multiline);

  const update = (next: JsonDraft) => {
    const typed = readJsonDraft(next);
    onChange(typed.value, { draft: next, error: typed.error });
  };

  const box = useTextBox(text, (typed) => update({ text: typed, isJson }));

  return (
    <>
      <Input
        attributes={{
          ...control,
          ...box.attributes,
          spellCheck: false,
          dir: isJson ? 'ltr' : undefined,
          readOnly,
          placeholder: field.placeholder,
          ...mask?.attributes,
        }}
        multiline={multiline}
        isCode={isJson}
        suffix={mask?.button ?? field.unit}
      />
      <Aside>
        <Inner
          isLabelled
          field={{ type: 'boolean' }}
          label={message('as_json')}
          control={{ id: `${control.id}-json`, 'aria-label': message('action', { action: message('as_json'), label }) }}
          readOnly={readOnly}
          value={isJson || undefined}
          onChange={() => update({ text: isJson && typeof value === 'string' ? value : text, isJson: !isJson })}
        />
      </Aside>
    </>
  );
}
