import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useForm } from '../parts/context.js';
import { Inner } from '../parts/inner.js';
import { useMask } from '../parts/mask.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps } from './widget.js';

interface Draft {
  text: string;
  isJson: boolean;
}

/** The selectors of Home Assistant whose values are objects or lists. */
const STRUCTURED = new Set(['object', 'target', 'media', 'action', 'condition', 'trigger']);

/** For a kind that has no widget: text where the value is text, and otherwise JSON, so that any value is kept. */
export function Unknown({ field, value, draft, onChange, label, readOnly, control, controls }: LeafProps) {
  const Input = controls?.Input ?? DefaultInput;
  const { Aside } = useForm().components;
  const message = useLaterTexts();
  const [kind, selector] = readSelector(field);
  const startsAsJson =
    value === undefined
      ? field.type === 'object' || STRUCTURED.has(kind) || !!selector.multiple
      : typeof value !== 'string';
  const write = (isJson: boolean) =>
    value === undefined ? '' : isJson || typeof value !== 'string' ? JSON.stringify(value, null, 2) : value;
  const { text, isJson } = (draft as Draft | undefined) ?? { text: write(startsAsJson), isJson: startsAsJson };
  const multiline = isJson || kind === 'template' || text.includes('\n');
  const mask = useMask(field, label, multiline);

  const update = (next: Draft) => {
    try {
      onChange(next.text.trim() ? (next.isJson ? JSON.parse(next.text) : next.text) : undefined, { draft: next });
    } catch {
      onChange(undefined, { draft: next, error: { code: 'json' } });
    }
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
