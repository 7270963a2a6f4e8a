import { readSelector } from '../../../serialize/src/internal.js';
import { useMask } from '../parts/mask.js';
import { TextInput } from '../parts/text-input.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import type { WidgetProps } from './widget.js';

interface Draft {
  text: string;
  isJson: boolean;
}

/** The selectors of Home Assistant whose values are objects or lists. */
const STRUCTURED = new Set(['object', 'target', 'media', 'action', 'condition', 'trigger']);

/** For a kind that has no widget: text where the value is text, and otherwise JSON, so that any value is kept. */
export default function Unknown({ field, value, draft, onChange, label, readOnly, control }: WidgetProps) {
  const message = useLaterTexts();
  const [kind, selector] = readSelector(field);
  const mask = useMask(field, label);
  const startsAsJson =
    value === undefined
      ? field.type === 'object' || STRUCTURED.has(kind) || !!selector.multiple
      : typeof value !== 'string';
  const write = (isJson: boolean) =>
    value === undefined ? '' : isJson || typeof value !== 'string' ? JSON.stringify(value, null, 2) : value;
  const { text, isJson } = (draft as Draft | undefined) ?? { text: write(startsAsJson), isJson: startsAsJson };
  const multiline = isJson || kind === 'template' || text.includes('\n');

  const update = (next: Draft) => {
    try {
      onChange(next.text.trim() ? (next.isJson ? JSON.parse(next.text) : next.text) : undefined, { draft: next });
    } catch {
      onChange(undefined, { draft: next, error: { code: 'json' } });
    }
  };

  return (
    <>
      <TextInput
        {...control}
        key={`${multiline}`}
        className={isJson ? 'fw-input fw-code' : 'fw-input'}
        multiline={multiline}
        spellCheck={false}
        dir={isJson ? 'ltr' : undefined}
        readOnly={readOnly}
        placeholder={field.placeholder}
        text={text}
        onText={(typed) => update({ text: typed, isJson })}
        suffix={mask?.button ?? field.unit}
        {...(multiline ? mask?.multilineAttributes : mask?.attributes)}
      />
      <label className="fw-choice fw-null">
        <input
          type="checkbox"
          aria-label={message('action', { action: message('as_json'), label })}
          disabled={readOnly}
          checked={isJson}
          onChange={() => update({ text: isJson && typeof value === 'string' ? value : text, isJson: !isJson })}
        />
        {message('as_json')}
      </label>
    </>
  );
}
