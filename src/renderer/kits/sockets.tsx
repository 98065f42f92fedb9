import type { JSX } from 'react';
import { type MachineName, socketsOf } from '../../preload/protocol';
import { Socket } from '../proms/socket';

/** Socket n holds page n. */
export function Sockets({ board }: { readonly board: MachineName }): JSX.Element {
  return (
    <div className="kit-sockets">
      {socketsOf(board).map((place) => (
        <Socket key={place.socket} place={place} caption={String(place.socket)} />
      ))}
    </div>
  );
}
