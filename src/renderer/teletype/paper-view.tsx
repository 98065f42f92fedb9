import { type JSX, memo, useEffect, useRef, useState } from 'react';
import type { TerminalName } from '../../preload/protocol';
import { papers } from '../bench';
import { useSize } from '../controls/use-size';
import { connectKeyboard } from './keys';
import { type Look, Roll } from './roll';

/** How much of the roll assistive software is given. All of it can be saved as text. */
const LINES_READ_OUT = 400;

/** A screen reader cannot keep up with a flood, so it is sent text only at intervals. */
const LINES_IN_A_FLOOD = 20;
const FLOOD_PAUSE_MS = 500;

const Line = memo(function Line({ text }: { readonly text: string }): JSX.Element {
  return <div>{`${text}\n`}</div>;
});

function Transcript({ terminal }: { readonly terminal: TerminalName }): JSX.Element {
  const paper = papers[terminal];
  const [{ lines }, setRoll] = useState(paper.whole);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const catchUp = (): void => {
      timer = undefined;
      setRoll(paper.whole);
    };
    const unsubscribe = paper.subscribe((update) => {
      timer ??= setTimeout(catchUp, update.lines.length > LINES_IN_A_FLOOD ? FLOOD_PAUSE_MS : 0);
    });
    timer = setTimeout(catchUp);
    return () => (unsubscribe(), clearTimeout(timer));
  }, [paper]);
  const first = Math.max(0, lines.length - LINES_READ_OUT);
  return (
    <div className="for-screen-readers" role="log" aria-label={terminal === 'crt' ? 'Screen' : 'Paper'}>
      {lines.slice(first).map((layers, index) => (
        <Line key={first + index} text={layers[0] ?? ''} />
      ))}
    </div>
  );
}

interface Props {
  readonly terminal: TerminalName;
  readonly look: Look;
}

export function PaperView({ terminal, look }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const roll = useRef<Roll>(null);
  const { width, height } = useSize(host);

  useEffect(() => {
    const element = host.current as HTMLElement;
    const made = new Roll(element, papers[terminal], look);
    roll.current = made;
    connectKeyboard(made.xterm, element, terminal);
    made.xterm.textarea?.setAttribute(
      'aria-label',
      `${terminal === 'crt' ? 'CRT' : 'ASR-33'} keyboard. Shift-Tab leaves it.`,
    );
    if (terminal === 'teletype') made.xterm.focus();
    return () => made.dispose();
  }, [terminal, look]);

  useEffect(() => {
    if (width > 0) roll.current?.fit(width, height);
  }, [width, height]);

  return (
    <>
      <div className="roll" ref={host} onClick={() => roll.current?.xterm.focus()} />
      <Transcript terminal={terminal} />
    </>
  );
}
