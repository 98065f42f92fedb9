// What the pointer does on the scope's screen: a click goes to an edge or places a cursor, a drag pans or moves a
// cursor, and the wheel zooms.

import {
  type DOMAttributes,
  type PointerEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
} from 'react';
import { SCOPE_CURSORS, type ScopeCursor, type ScopeView } from '../../preload/protocol';
import { send } from '../bench';
import type { Selection } from './keys';
import type { Scale } from './scale';

const REACH_PIXELS = 5;
const WHEEL_PIXELS_TO_DOUBLE = 240;

interface Press {
  readonly signal: number | null;
  /** The cursor that it has hold of. */
  readonly cursor: ScopeCursor | undefined;
  /** As it was when the button went down, since the picture may be moving. */
  readonly at: number;
  readonly isOnEdge: boolean;
  x: number;
  isDrag: boolean;
}

function signalUnder(target: EventTarget | null): number | null {
  const signal = (target as Element | null)?.closest<HTMLElement>('[data-signal]')?.dataset.signal;
  return signal === undefined ? null : Number(signal);
}

export function usePointer(
  screen: RefObject<HTMLElement | null>,
  plot: RefObject<HTMLElement | null>,
  view: ScopeView,
  selection: Selection,
  scale: Scale,
): DOMAttributes<HTMLElement> {
  const press = useRef<Press | null>(null);
  const within = Math.ceil(REACH_PIXELS * scale.ticksPerPixel);
  const xOf = ({ clientX }: { clientX: number }): number =>
    clientX - (plot.current?.getBoundingClientRect().left ?? 0);
  const isNear = (time: number | null, x: number): boolean =>
    time !== null && Math.abs(scale.xOf(time) - x) <= REACH_PIXELS;
  const cursorNear = (x: number): ScopeCursor | undefined =>
    SCOPE_CURSORS.find((cursor) => isNear(view.cursors[cursor], x));
  const isOnEdge = (signal: number | null, x: number): boolean =>
    view.picture.rows.some(
      (row) => row.signal === signal && row.times.some((time, index) => index > 0 && isNear(time, x)),
    );
  const place = (cursor: ScopeCursor, at: number, signal: number | null): void => {
    selection.chooseCursor(cursor);
    send({ type: 'placeScopeCursor', cursor, at, signal, within });
  };

  const onWheel = useEffectEvent((event: WheelEvent) => {
    const x = xOf(event);
    // Over the names it scrolls the rows.
    if (x < 0) return;
    event.preventDefault();
    const { deltaX, deltaY, shiftKey } = event;
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
      send({ type: 'panScope', screens: (deltaX || deltaY) / scale.width });
    else send({ type: 'zoomScope', factor: 2 ** (deltaY / WHEEL_PIXELS_TO_DOUBLE), about: scale.timeAt(x) });
  });
  useEffect(() => {
    // React's own listener is passive, and could not keep the rows from scrolling.
    const listening = new AbortController();
    screen.current?.addEventListener('wheel', (event) => onWheel(event), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [screen]);

  return {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const [x, signal] = [xOf(event), signalUnder(event.target)];
      if (signal !== null) selection.chooseSignal(signal);
      if (event.button !== 0 || x < 0 || x > scale.width) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      press.current = {
        signal,
        cursor: cursorNear(x),
        at: scale.timeAt(x),
        isOnEdge: isOnEdge(signal, x),
        x,
        isDrag: false,
      };
      send({ type: 'followScope', on: false });
    },
    onPointerMove(event: PointerEvent<HTMLElement>) {
      const [x, held] = [xOf(event), press.current];
      if (held === null) {
        const over = isOnEdge(signalUnder(event.target), x) ? 'edge' : cursorNear(x) ? 'cursor' : '';
        event.currentTarget.dataset.over = over;
        return;
      }
      held.isDrag ||= Math.abs(x - held.x) > REACH_PIXELS;
      if (!held.isDrag) return;
      if (held.cursor) {
        const signal = signalUnder(document.elementFromPoint(event.clientX, event.clientY));
        place(held.cursor, scale.timeAt(Math.min(scale.width, Math.max(0, x))), signal);
      } else send({ type: 'panScope', screens: (held.x - x) / scale.width });
      held.x = x;
    },
    onPointerUp({ shiftKey }: PointerEvent<HTMLElement>) {
      const held = press.current;
      press.current = null;
      if (held === null || held.isDrag) return;
      const { signal, at } = held;
      if (held.isOnEdge && signal !== null && !shiftKey)
        return send({ type: 'goToScopeEdge', signal, at, within: 2 * within });
      const isSecond = view.cursors.A !== null && view.cursors.B === null;
      place(shiftKey || isSecond ? 'B' : 'A', at, signal);
    },
    onPointerCancel: () => (press.current = null),
  };
}
