// Small parts that several others use.

import type { Span } from '@get-logs/core/browsing/plain';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Session } from './session';

const ICONS = {
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  close: 'M4 4l8 8M12 4l-8 8',
  down: 'M8 3v10M4 9l4 4 4-4',
  search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zM11 11l3 3',
  clock: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 5v3l2 2',
  download: 'M8 2v8M5 7l3 3 3-3M3 13h10',
  panel: 'M2 3h12v10H2zM6 3v10',
  theme: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 2v12M8 5h4M8 8h6M8 11h4',
};

export function Icon({ name }: { name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function Notice({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="notice" role="status">
      <h2>{title}</h2>
      {children && <div>{children}</div>}
    </div>
  );
}

/** Why a job ended early, and a way to ask again. */
export function Fault({ fault, onRetry }: { fault: Error | 'stopped'; onRetry(): void }): JSX.Element {
  return (
    <div class="fault" role="alert">
      <span>{fault === 'stopped' ? 'Stopped before the end.' : fault.message.replaceAll('`', '')}</span>
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </div>
  );
}

export function Marked({ text, spans = [] }: { text: string; spans?: Span[] }): JSX.Element {
  const parts = spans.flatMap(([start, end], index) => [
    text.slice(spans[index - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ]);
  return (
    <>
      {parts}
      {text.slice(spans.at(-1)?.[1] ?? 0)}
    </>
  );
}

export function KeepOrDrop({ session, filter, what }: { session: Session; filter: string; what: string }): JSX.Element {
  return (
    <span class="keep-or-drop">
      <button type="button" class="quiet" title="Keep" aria-label={`Keep ${what}`} onClick={() => session.keep(filter)}>
        <Icon name="plus" />
      </button>
      <button type="button" class="quiet" title="Drop" aria-label={`Drop ${what}`} onClick={() => session.drop(filter)}>
        <Icon name="minus" />
      </button>
    </span>
  );
}

const COPIED_MS = 1500;

export function CopyButton({ text, children }: { text: string; children: string }): JSX.Element {
  const [isCopied, setIsCopied] = useState(false);
  const copy = async (): Promise<void> => {
    await (navigator.clipboard?.writeText(text) ?? Promise.reject()).catch(() => copyBySelection(text));
    setIsCopied(true);
    setTimeout(() => setIsCopied(false), COPIED_MS);
  };
  return (
    <button type="button" onClick={copy}>
      {isCopied ? 'Copied' : children}
    </button>
  );
}

/** Over plain HTTP, a page has no clipboard of its own. */
function copyBySelection(text: string): void {
  const onCopy = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy, { once: true });
  document.execCommand('copy');
}

interface MenuProps {
  label: string;
  summary: ComponentChildren;
  children(close: () => void): ComponentChildren;
}

/** A button with a panel under it, which Escape or a click elsewhere closes. */
export function Menu({ label, summary, children }: MenuProps): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const close = (): void => {
    setIsOpen(false);
    root.current?.querySelector('button')?.focus();
  };
  useEffect(() => {
    if (!isOpen) return undefined;
    const stop = new AbortController();
    const onOutside = ({ target }: Event): unknown => root.current?.contains(target as Node) || setIsOpen(false);
    for (const name of ['pointerdown', 'focusin']) document.addEventListener(name, onOutside, stop);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      close();
    };
    root.current?.addEventListener('keydown', onKey, stop);
    return () => stop.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={root}>
      <button type="button" aria-label={label} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        {summary}
      </button>
      {isOpen && <div class="popover">{children(close)}</div>}
    </div>
  );
}
