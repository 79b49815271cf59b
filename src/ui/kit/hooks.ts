import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { reportFailure } from '../../state/workspace/activity';
import { useView } from '../../state/workspace/view';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An element's size as it changes; 0 × 0 before the first measurement. */
export function useSize<Target extends Element>(): [RefObject<Target | null>, Size] {
  const ref = useRef<Target>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = (): void => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}

export function isTyping({ target }: Event): boolean {
  const selector =
    'input:not([type=range], [type=checkbox]), textarea, select, [contenteditable=true], [role=menu], [role=dialog]';
  return target instanceof Element && target.closest(selector) !== null;
}

/** Page-wide keys, named as "n", "ArrowLeft" or "Mod+Shift+z". They rest while the user types. */
export function useShortcuts(actions: Readonly<Record<string, () => void>>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const pressesButton = event.key === ' ' && event.target instanceof HTMLButtonElement;
    if (event.defaultPrevented || event.altKey || pressesButton) return;
    const shift = event.shiftKey && /^[a-z]/i.test(event.key) ? 'Shift+' : '';
    const name = `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${shift}${event.key.length === 1 ? event.key.toLowerCase() : event.key}`;
    if (!Object.hasOwn(actions, name) || (isTyping(event) && !['Mod+s', 'Mod+o'].includes(name))) return;
    event.preventDefault();
    actions[name]();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/** `value`, or while that is undefined the last one that came with the same `subject`. */
export function useLastKnown<Value>(value: Value | undefined, subject: unknown): Value | undefined {
  const [last, setLast] = useState({ value, subject });
  if (value !== undefined && (value !== last.value || subject !== last.subject)) setLast({ value, subject });
  return value ?? (last.subject === subject ? last.value : undefined);
}

/** Undefined until `load` has finished, and if it fails, which the user is told. `load` must be stable. */
export function usePromise<Value>(load: () => Promise<Value>): Value | undefined {
  const [loaded, setLoaded] = useState<{ load: unknown; value: Value } | null>(null);
  useEffect(() => {
    let isWanted = true;
    load().then((value) => isWanted && setLoaded({ load, value }), reportFailure('Loading'));
    return () => void (isWanted = false);
  }, [load]);
  return loaded?.load === load ? loaded.value : undefined;
}

/** For sizes that the style sheets cannot scale. */
export function useTypeScale(): number {
  return useView(({ typeScale }) => typeScale);
}
