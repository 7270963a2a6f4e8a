// The combobox of the widgets that search a list: its keys, its chips and its ARIA. What is listed is up to them.
import { type CSSProperties, type HTMLAttributes, type KeyboardEvent, useEffect, useState } from 'react';
import type { Listing } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { DefaultCombobox } from '../look/default-later-controls.js';
import type { LeafProps } from '../widgets/widget.js';
import { Button } from './button.js';
import { hasFocus } from './caret.js';
import { elementById } from './element-by-id.js';
import { useTextBox } from './use-text-box.js';
import { useWindow } from './use-window.js';

export const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

const NOTE: CSSProperties = { fontStyle: 'italic', cursor: 'default', background: 'none' };

interface ChoiceBoxProps extends LeafProps {
  isMultiple: boolean;
  /** A text that names no option is a value too. */
  takesAny?: boolean | undefined;
  nameOf(value: unknown): string;
  /** The value that a text stands for as it is. */
  meaning(text: string): unknown;
  /** Asked only while the list is open. */
  list(chosen: readonly unknown[]): Listing;
  /** The list is open for this text. */
  onSearch?(text: string): void;
  /** The end of the list is near. */
  onEnd?(): void;
}

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

export function ChoiceBox(props: ChoiceBoxProps) {
  const { field, value, draft, onChange, label, readOnly, control, controls } = props;
  const { isMultiple, takesAny, nameOf, meaning, onSearch, onEnd } = props;
  const Input = controls?.Input ?? DefaultInput;
  const Combobox = controls?.Combobox ?? DefaultCombobox;
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(-1);

  const chosen: unknown[] = isMultiple && Array.isArray(value) ? value : [];
  const typed = draft as string | undefined;
  const { options = [], status, note, isOutdated, hasMore } = isOpen ? props.list(chosen) : ({} as Partial<Listing>);
  const reachable = isOutdated ? 0 : options.length + (note?.onChoose ? 1 : 0);
  const idAt = (index: number) => `${control.id}-option-${index}`;
  const activeId = active >= 0 && active < reachable ? idAt(active) : undefined;
  const { start, end, show, onScroll } = useWindow({
    length: options.length,
    hasNote: !!note,
    listing: isOpen && !isOutdated && (typed ?? ''),
    idAt,
    onEnd,
  });

  const open = (text = typed ?? '') => {
    setOpen(true);
    onSearch?.(text);
  };

  const close = () => {
    setOpen(false);
    setActive(-1);
  };

  const choose = (choice: unknown) => {
    onChange(isMultiple ? [...new Set([...chosen, choice])] : choice);
    close();
  };

  const chooseAt = (index: number) => (options[index] ? choose(options[index][0]) : note?.onChoose?.());
  const typedChoice = () => (isMultiple && typed ? meaning(typed) : undefined);

  const onText = (text: string, input: Element) => {
    const meant = meaning(text);
    const isUnread = text.trim() && meant === undefined;
    onChange(isMultiple ? value : meant, { draft: text, error: isUnread ? { code: 'one_of' } : undefined });
    open(text);
    setOpen(hasFocus(input));
    setActive(text && !takesAny ? 0 : -1);
  };

  const move = (step: number) => {
    // From the part of the list that has been scrolled to.
    const from = active >= start && active <= end ? active : start - 1;
    const next = isOpen ? Math.max(0, Math.min(reachable - 1, from + step)) : 0;
    setActive(next);
    if (isOpen) show(next);
    else open();
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || readOnly) return;
    const step = STEPS[event.key];
    if (step && (isOpen || Math.abs(step) === 1)) move(step);
    else if (event.key === 'Enter' && activeId) chooseAt(active);
    else if (event.key === 'Enter' && typedChoice() !== undefined) choose(typedChoice());
    else if (event.key === 'Escape' && isOpen) {
      close();
      // A dialog around the form would close too.
      event.stopPropagation();
    } else if (event.key !== 'Enter' || !isOutdated) return;
    event.preventDefault();
  };

  const { seen, attributes } = useTextBox(typed ?? (isMultiple || value === undefined ? '' : nameOf(value)), onText);
  useEffect(() => {
    if (activeId) elementById(seen.element, activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, seen]);

  const rowAt = (index: number, key: string, text: string, more: HTMLAttributes<HTMLElement>) => {
    const id = idAt(index);
    const isActive = id === activeId;
    const onClick = () => chooseAt(index);
    const attributes = { ...more, id, role: 'option', tabIndex: -1, 'aria-selected': isActive, onClick };
    return { key, label: text, isActive, attributes };
  };

  const rows = options.slice(start, end).map(([option, text], at) => {
    const place = { 'aria-posinset': start + at + 1, 'aria-setsize': hasMore ? -1 : options.length };
    return rowAt(start + at, JSON.stringify(option), text, place);
  });

  const noteRows = (note && end === options.length ? [note] : []).map(({ text, onChoose }) =>
    rowAt(options.length, 'note', text, onChoose ? {} : { 'aria-disabled': true, style: NOTE }),
  );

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

  const shown = [...rows, ...noteRows];
  return (
    <Combobox
      listbox={{
        id: `${control.id}-options`,
        role: 'listbox',
        'aria-label': label,
        'aria-busy': isOutdated || undefined,
        hidden: !shown.length,
        onMouseDown: (event) => event.preventDefault(),
        onScroll,
      }}
      options={shown}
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
          'aria-activedescendant': active >= start && active <= end ? activeId : undefined,
          readOnly,
          placeholder: field.placeholder,
          onKeyDown,
          onClick: () => readOnly || open(),
          onBlur: () => (typedChoice() === undefined ? close() : choose(typedChoice())),
        }}
      />
      <span style={UNSEEN} role="status">
        {status}
      </span>
    </Combobox>
  );
}
