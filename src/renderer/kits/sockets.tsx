import type { JSX } from 'react';
import type { KitName } from '../../preload/protocol';
import { kitPlaces } from '../proms/places';
import { Socket } from '../proms/socket';

/** Socket n holds page n. */
export function Sockets({ board }: { readonly board: KitName }): JSX.Element {
  return (
    <div className="kit-sockets">
      {kitPlaces(board).map((place) => (
        <Socket key={place.socket} place={place} caption={String(place.socket)} />
      ))}
    </div>
  );
}
