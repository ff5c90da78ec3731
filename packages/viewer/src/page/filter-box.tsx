import { type BrowsedEntry, completionsOf } from '@get-logs/core/browsing/plain';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { About } from '../protocol';
import { Icon } from './controls';
import { askAbout } from './requests';
import type { Session } from './session';

interface Props {
  session: Session;
  about: About;
  atHand: { entries: BrowsedEntry[] };
}

interface Offer {
  /** What is replaced. */
  from: number;
  to: number;
  choices: string[];
  /** -1 until an arrow key picks one, so that Enter applies what was typed. */
  index: number;
}

const MOST_CHOICES = 8;
const ENTRIES_ASKED = 300;

export function FilterBox({ session: { address, go }, about, atHand }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(address.filter);
  const [offer, setOffer] = useState<Offer>();
  const [fault, setFault] = useState<About['fault']>();
  useLayoutEffect(() => {
    setText(address.filter);
    setFault(about.fault?.in === 'filter' ? about.fault : undefined);
  }, [about]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      input.current?.focus();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  const edit = (typed: string, at: number): void => {
    const { from, choices } = completionsOf(typed.slice(0, at), atHand.entries.slice(-ENTRIES_ASKED));
    const others = choices.filter((choice) => choice !== typed.slice(from, at)).slice(0, MOST_CHOICES);
    setText(typed);
    setFault(undefined);
    setOffer(others.length > 0 && typed !== '' ? { from, to: at, choices: others, index: -1 } : undefined);
  };
  const choose = ({ from, to }: Offer, choice: string): void => {
    const box = input.current as HTMLInputElement;
    box.setRangeText(choice, from, to, 'end');
    setText(box.value);
    setOffer(undefined);
  };
  /** What does not parse stays in the box, and the results stay on the page. */
  const apply = async (): Promise<void> => {
    const filter = (input.current as HTMLInputElement).value;
    setOffer(undefined);
    const checked = await askAbout({ filter, since: '', until: '' }, AbortSignal.timeout(5000), () => {}).catch(
      () => undefined,
    );
    setFault(checked?.fault);
    if (!checked?.fault) go({ filter: filter.trim(), entry: '' });
    else if (checked.fault.at !== undefined) input.current?.setSelectionRange(checked.fault.at, checked.fault.at);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, isComposing } = event;
    if (isComposing) return;
    if (key === 'Enter' && !(offer && offer.index >= 0)) void apply();
    else if (offer && (key === 'Enter' || (key === 'Tab' && !shiftKey)))
      choose(offer, offer.choices[Math.max(0, offer.index)]);
    else if (offer && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const index = offer.index + (key === 'ArrowDown' ? 1 : -1);
      setOffer({ ...offer, index: Math.max(-1, Math.min(offer.choices.length - 1, index)) });
    } else if (key === 'Escape') {
      if (!offer) document.querySelector<HTMLElement>('.list')?.focus();
      setOffer(undefined);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div class="filter">
      <Icon name="search" />
      <input
        ref={input}
        type="text"
        aria-label="Filter"
        aria-autocomplete="list"
        aria-controls="choices"
        aria-activedescendant={offer && offer.index >= 0 ? `choice-${offer.index}` : undefined}
        aria-invalid={fault !== undefined}
        placeholder={'Filter, such as status>=500 and not "health check"'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        enterkeyhint="search"
        value={text}
        onInput={({ currentTarget: box }) => edit(box.value, box.selectionStart ?? box.value.length)}
        onKeyDown={onKeyDown}
        onBlur={() => setOffer(undefined)}
      />
      {address.filter && (
        <button
          type="button"
          class="quiet"
          aria-label="Clear"
          title="Clear"
          onClick={() => go({ filter: '', entry: '' })}
        >
          <Icon name="close" />
        </button>
      )}
      {offer && (
        <div class="popover choices" id="choices" role="listbox" aria-label="Completions">
          {offer.choices.map((choice, index) => (
            <div
              key={choice}
              id={`choice-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === offer.index}
              onPointerDown={(event) => {
                event.preventDefault();
                choose(offer, choice);
              }}
            >
              {choice}
            </div>
          ))}
        </div>
      )}
      {fault && (
        <div class="popover syntax" role="alert">
          {fault.at !== undefined && (
            <code>
              {text.slice(Math.max(0, fault.at - 40), fault.at)}
              <mark>{text.slice(fault.at, fault.at + 1) || ' '}</mark>
              {text.slice(fault.at + 1, fault.at + 30)}
            </code>
          )}
          {fault.message}
        </div>
      )}
    </div>
  );
}
