import { DropdownMenu } from 'radix-ui';
import type { JSX } from 'react';
import { SCOPE_BAUDS, type ScopeView } from '../../preload/protocol';
import { send } from '../bench';
import { Tip } from '../controls/tip';
import { Toggle } from '../controls/toggle';
import { KEYS_HELP, type Selection, zoom } from './keys';
import { lengthOfTime } from './scale';

function PinsMenu({ view: { signals, picture } }: { readonly view: ScopeView }): JSX.Element {
  const shown = new Set(picture.rows.map(({ signal }) => signal));
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger>Pins…</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={document.querySelector('main')}>
        <DropdownMenu.Content
          className="menu scope-menu"
          align="start"
          sideOffset={3}
          collisionPadding={6}
          tabIndex={0}
          data-takes-keys
        >
          {signals.map(
            ({ name, note, isBitOfPort }, signal) =>
              (!isBitOfPort || shown.has(signal)) && (
                <DropdownMenu.CheckboxItem
                  key={name}
                  checked={shown.has(signal)}
                  onCheckedChange={(on) => send({ type: 'showScopeSignals', signals: [signal], on })}
                  onSelect={(event) => event.preventDefault()}
                >
                  {name} <span className="quiet">{note}</span>
                </DropdownMenu.CheckboxItem>
              ),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function Toolbar({
  view,
  selection,
}: {
  readonly view: ScopeView;
  readonly selection: Selection;
}): JSX.Element {
  const { picture, signals, cursors, edge } = view;
  const row = picture.rows.find(({ signal }) => signal === selection.signal);
  const canDecode = row !== undefined && signals[row.signal].bits === 1;
  return (
    <div className="row">
      <Toggle label="Follow" on={view.isFollowing} onChange={(on) => send({ type: 'followScope', on })} />
      <Tip text="Zoom out (−, or the wheel)">
        <button aria-label="Zoom out" onClick={() => zoom(view, selection, 2)}>
          −
        </button>
      </Tip>
      <span className="scope-span quiet">{lengthOfTime(picture.to - picture.from, 3)}</span>
      <Tip text="Zoom in (+, or the wheel)">
        <button aria-label="Zoom in" onClick={() => zoom(view, selection, 0.5)}>
          +
        </button>
      </Tip>
      <PinsMenu view={view} />
      <Tip text="Reads the chosen pin as a serial line">
        <select
          aria-label="Decode the chosen pin"
          disabled={!canDecode}
          value={row?.baud ?? ''}
          onChange={({ target }) => {
            const baud = SCOPE_BAUDS.find((each) => each === Number(target.value)) ?? null;
            if (row) send({ type: 'decodeScopeSignal', signal: row.signal, baud });
          }}
        >
          <option value="">Not decoded</option>
          {SCOPE_BAUDS.map((baud) => (
            <option key={baud} value={baud}>
              {baud} baud
            </option>
          ))}
        </select>
      </Tip>
      <button
        disabled={cursors.A === null && cursors.B === null && edge === null}
        onClick={() => send({ type: 'clearScopeCursors' })}
      >
        Clear cursors
      </button>
      <span className="fill" />
      <Tip text={KEYS_HELP}>
        <button onClick={() => document.querySelector<HTMLElement>('.scope-screen')?.focus()}>
          Use the keys
        </button>
      </Tip>
      <Tip text="Saves every edge of the pins and the time that are shown">
        <button onClick={() => send({ type: 'exportScope' })}>Export VCD…</button>
      </Tip>
    </div>
  );
}
