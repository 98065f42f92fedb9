import type { JSX, SubmitEvent } from 'react';
import type { Request } from '../../preload/protocol';
import { send, useView } from '../bench';
import { Icon } from '../controls/icon';

type Kind = Extract<Request, { type: 'addWatch' }>['on'];

const KINDS: Readonly<Record<Kind, string>> = {
  written: 'is written',
  read: 'is read',
  reached: 'is executed',
  input: 'port is input',
  output: 'port is output',
};

async function add(event: SubmitEvent<HTMLFormElement>): Promise<void> {
  event.preventDefault();
  const form = event.currentTarget;
  const field = (name: string): string => (form.elements.namedItem(name) as HTMLInputElement).value;
  const [from, to, condition] = ['from', 'to', 'condition'].map(field);
  const reply = await window.intellec.send({
    type: 'addWatch',
    on: field('on') as Kind,
    from,
    to,
    condition,
    passes: Number(field('passes')),
  });
  if (reply.ok) form.reset();
}

export function Watches(): JSX.Element {
  const watches = useView((view) => view.debugger.watches);
  return (
    <>
      <form className="watch-form" aria-label="New breakpoint" onSubmit={(event) => void add(event)}>
        <input name="from" aria-label="Address" placeholder="Address" required />
        <input name="to" aria-label="Last address" placeholder="to" />
        <select name="on" aria-label="Stop when it">
          {Object.entries(KINDS).map(([kind, words]) => (
            <option key={kind} value={kind}>
              {words}
            </option>
          ))}
        </select>
        <input name="condition" aria-label="Condition" placeholder="if, say, A = 5" />
        <input name="passes" aria-label="Passes" placeholder="passes" type="number" min={0} max={1e9} />
        <button>Add breakpoint</button>
      </form>
      <ul aria-label="Breakpoints">
        {watches.map(({ id, text }) => (
          <li key={id} className="row">
            <span className="fill">{text}</span>
            <button
              className="icon"
              aria-label={`Remove ${text}`}
              onClick={() => send({ type: 'removeWatch', id })}
            >
              <Icon name="remove" />
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
