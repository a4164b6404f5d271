import { useId, useState, type ComponentProps, type KeyboardEvent } from 'react';
import { storeFormOf, type Choice } from '../../../dsm/wizard/choices';
import type { FieldPart, PartState } from '../../../rehearsal/wizard/pages';
import { SafeHtml } from './SafeHtml';

interface Props {
  part: FieldPart;
  state: PartState;
  input: ComponentProps<'input'>;
  onEnter: (value: string) => void;
}

const pixels = (value: unknown) => Number(value) || undefined;

export function PreviewCombobox({ part: { field, choices = [] }, state, input, onEnter }: Props) {
  const listId = useId();
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState<string>();
  const [active, setActive] = useState(-1);
  const isEditable = field.editable !== false && !state.readOnly;
  const matching = (text: string) =>
    choices.filter(({ label }) => label.toLowerCase().startsWith(text.toLowerCase()));
  const shown = matching(typed ?? '');

  function open(): void {
    setOpen(!state.readOnly);
    setActive(shown.findIndex(({ value }) => value === state.value));
  }

  function close(choice?: Choice): void {
    if (choice) onEnter(choice.value);
    setOpen(false);
    setTyped(undefined);
  }

  function type(text: string): void {
    const choice = choices.find(({ label }) => label === text);
    // With forceSelection, text that is no choice gives way to the last choice on leaving the box.
    if (choice || !text || field.forceSelection !== true) onEnter(choice?.value ?? text);
    setTyped(text);
    setOpen(true);
    setActive(field.autoSelect === false ? -1 : 0);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const distance = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (distance && isOpen) setActive(Math.min(Math.max(active + distance, 0), shown.length - 1));
    else if (distance) open();
    else if (isOpen && event.key === 'Enter') close(shown[active]);
    else if (isOpen && event.key === 'Escape') close();
    else return input.onKeyDown?.(event);
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="dsm-combo" style={input.style}>
      <input
        {...input}
        role="combobox"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={isOpen && shown[active] ? `${listId}-${active}` : undefined}
        readOnly={!isEditable}
        value={typed ?? state.text}
        onChange={({ target }) => type(target.value)}
        onClick={() => (isOpen ? close() : open())}
        onFocus={({ target }) => field.selectOnFocus === true && target.select()}
        onKeyDown={onKeyDown}
        onBlur={(event) => {
          close(field.typeAhead === true && typed ? shown[0] : undefined);
          input.onBlur?.(event);
        }}
      />
      {isOpen && (
        <div
          className="dsm-list"
          ref={(list) => list?.scrollIntoView({ block: 'nearest' })}
          style={{ width: pixels(field.listWidth), maxHeight: pixels(field.maxHeight) }}
          onMouseDown={(event) => event.preventDefault()}
        >
          {field.title && (
            <b>
              <SafeHtml html={field.title} />
            </b>
          )}
          <ul role="listbox" id={listId} aria-label="Choices">
            {shown.map((choice, index) => (
              <li
                key={index}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === active}
                onClick={() => close(choice)}
              >
                {choice.label}
              </li>
            ))}
          </ul>
          {shown.length === 0 && (
            <small>
              <SafeHtml html={field.listEmptyText} />
            </small>
          )}
          {storeFormOf(field) === 'api' && <small>Sample rows. A NAS lists its own.</small>}
        </div>
      )}
    </div>
  );
}
