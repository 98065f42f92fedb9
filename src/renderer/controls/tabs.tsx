import './controls.css';

import { Tabs as Radix } from 'radix-ui';
import type { ComponentProps, JSX, ReactNode } from 'react';

interface Props<Name extends string> {
  readonly className: string;
  readonly chosen: Name;
  readonly onChoose: (name: Name) => void;
  /** A `TabList` and a `TabPage`, with whatever goes around them. */
  readonly children: ReactNode;
}

export function Tabs<Name extends string>({ chosen, onChoose, ...rest }: Props<Name>): JSX.Element {
  return <Radix.Root value={chosen} onValueChange={(name) => onChoose(name as Name)} {...rest} />;
}

export function TabList({
  label,
  names,
}: {
  readonly label: string;
  readonly names: readonly string[];
}): JSX.Element {
  return (
    <Radix.List className="tabs" aria-label={label}>
      {names.map((name) => (
        <Radix.Trigger key={name} value={name}>
          {name}
        </Radix.Trigger>
      ))}
    </Radix.List>
  );
}

/** One element serves every tab in turn. */
export function TabPage({
  chosen,
  ...rest
}: { readonly chosen: string } & ComponentProps<'div'>): JSX.Element {
  return <Radix.Content {...rest} value={chosen} />;
}
