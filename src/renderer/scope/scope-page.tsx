import type { JSX } from 'react';
import type { MachineName } from '../../preload/protocol';

export function ScopePage({ machine }: { readonly machine: MachineName }): JSX.Element {
  return <div>{machine}</div>;
}
