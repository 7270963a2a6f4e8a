import { type CSSProperties, type KeyboardEvent, useEffect, useMemo, useState } from 'react';
import { namedCodes } from '../../../form/src/internal.js';
import { type Option, readSelector } from '../../../serialize/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { DefaultCombobox } from '../look/default-later-controls.js';
import { Button } from '../parts/button.js';
import { elementById } from '../parts/element-by-id.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import { hasFocus, useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, WidgetProps } from './widget.js';

/** Only this many matches are put in the page; typing narrows the rest down. */
const MAX_SHOWN = 100;

const UNSEEN: CSSProperties = { position: 'absolute', width: 1, height: 1, overflow: 'hidden', clipPath: 'inset(50%)' };

const fold = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

function useOptions({ field, options, locale }: WidgetProps) {
  return useMemo(() => {
    const [kind, config] = readSelector(field);
    const named =
      kind === 'country' || kind === 'language'
        ? namedCodes(kind, config.countries ?? config.languages, locale)
        : undefined;
    if (!config.no_sort) named?.sort(([, a], [, b]) => a.localeCompare(b, locale));
    return (named ?? options).map((option) => ({ option, folded: fold(option[1]) }));
  }, [field, options, locale]);
}

/** A combobox for long lists, for one value or several, and for lists that take values of the person's own. */
export function Search(props: LeafProps) {
  const { field, value, draft, onChange, label, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const Combobox = controls?.Combobox ?? DefaultCombobox;
  const message = useLaterTexts();
  const [, { custom_value: takesAny, multiple }] = readSelector(field);
  const isMultiple = multiple || field.type === 'multi_select';
  const options = useOptions(props);
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);

  const chosen: unknown[] = isMultiple && Array.isArray(value) ? value : [];
  const nameOf = (wanted: unknown) => options.find(({ option }) => option[0] === wanted)?.option[1] ?? `${wanted}`;
  const typed = draft as string | undefined;
  const query = fold(typed ?? '');
  const matches = isOpen
    ? options.filter(({ option, folded }) => folded.includes(query) && !chosen.includes(option[0]))
    : [];
  const shown = matches.slice(0, MAX_SHOWN).map(({ option }) => option);
  const activeId = shown[active] && `${control.id}-option-${active}`;

  /** The value that a text stands for as it is: the one option of that name, or the text itself. */
  const meaning = (text: string): unknown => {
    const wanted = fold(text);
    const named = options.filter(({ option, folded }) => (takesAny ? option[1] === text.trim() : folded === wanted));
    return named.length === 1 ? named[0]?.option[0] : (takesAny && text.trim()) || undefined;
  };

  const close = () => {
    setOpen(false);
    setActive(-1);
  };

  const choose = (choice: unknown) => {
    onChange(isMultiple ? [...new Set([...chosen, choice])] : choice);
    close();
  };

  const onText = (text: string, input: Element) => {
    const meant = meaning(text);
    const isUnread = text.trim() && meant === undefined;
    onChange(isMultiple ? value : meant, { draft: text, error: isUnread ? { code: 'one_of' } : undefined });
    setOpen(hasFocus(input));
    setActive(text && !takesAny ? 0 : -1);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || readOnly) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      setActive(isOpen ? Math.max(0, Math.min(shown.length - 1, active + (event.key === 'ArrowDown' ? 1 : -1))) : 0);
      setOpen(true);
    } else if (event.key === 'Enter' && shown[active]) choose(shown[active][0]);
    else if (event.key === 'Enter' && isMultiple && typed && meaning(typed) !== undefined) choose(meaning(typed));
    else if (event.key === 'Escape' && isOpen) {
      close();
      // A dialog around the form would close too.
      event.stopPropagation();
    } else return;
    event.preventDefault();
  };

  const { seen, attributes } = useTextBox(typed ?? (isMultiple || value === undefined ? '' : nameOf(value)), onText);
  useEffect(() => {
    if (activeId) elementById(seen.element, activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, seen]);

  const optionOf = ([option, text]: Option, index: number) => ({
    key: JSON.stringify(option),
    label: text,
    isActive: index === active,
    attributes: {
      id: `${control.id}-option-${index}`,
      role: 'option',
      tabIndex: -1,
      'aria-selected': index === active,
      onClick: () => choose(option),
    },
  });

  const chipOf = (item: unknown) => {
    const remove = () => {
      onChange(chosen.length > 1 ? chosen.filter((other) => other !== item) : undefined);
      seen.element?.focus();
    };
    return {
      key: JSON.stringify(item),
      label: nameOf(item),
      remove: !readOnly && (
        <Button action="remove" label={nameOf(item)} onClick={remove}>
          ×
        </Button>
      ),
    };
  };

  return (
    <Combobox
      listbox={{
        id: `${control.id}-options`,
        role: 'listbox',
        'aria-label': label,
        hidden: !shown.length,
        onMouseDown: (event) => event.preventDefault(),
      }}
      options={shown.map(optionOf)}
      chips={chosen.map(chipOf)}
    >
      <Input
        attributes={{
          ...control,
          ...attributes,
          type: 'text',
          role: 'combobox',
          autoComplete: 'off',
          spellCheck: false,
          'aria-autocomplete': 'list',
          'aria-expanded': shown.length > 0,
          'aria-controls': `${control.id}-options`,
          'aria-activedescendant': activeId,
          readOnly,
          placeholder: field.placeholder,
          onKeyDown,
          onClick: () => setOpen(!readOnly),
          onBlur: () => (isMultiple && typed && meaning(typed) !== undefined ? choose(meaning(typed)) : close()),
        }}
      />
      <span style={UNSEEN} role="status">
        {isOpen && message('matches', { count: matches.length })}
      </span>
    </Combobox>
  );
}
