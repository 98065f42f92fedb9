import type { ComponentProps, CSSProperties, JSX } from 'react';
import { Tip } from '../controls/tip';
import { type Key, type Modifier, PC_KEYS } from './key-table';

const LATCH_TIPS: Readonly<Record<Modifier, string>> = {
  SHIFT: 'Stays down for the next key',
  CTRL: 'Stays down for the next key',
  REPT: 'The next key repeats while you hold it',
};

interface Props extends ComponentProps<'button'> {
  readonly cap: Key;
}

/** The legends are drawn by the style sheet, so that the only text in the teletype is what it printed. */
export function Keycap({ cap, ...rest }: Props): JSX.Element {
  const { name, legend, shiftLegend, controlLegend, modifier, row, x, width } = cap;
  const onPc = PC_KEYS[name];
  const tip = modifier ? LATCH_TIPS[modifier] : onPc;
  const button = (
    <button
      className="teletype-key"
      style={{ '--row': row, '--x': x, '--width': width } as CSSProperties}
      aria-label={onPc ? name : `Teletype key ${name}`}
      aria-keyshortcuts={onPc}
      data-key={name}
      {...rest}
    >
      <span
        data-legend={legend}
        data-upper={[controlLegend, shiftLegend].join(' ').trim() || undefined}
        data-kind={legend.length > 1 ? 'word' : controlLegend ? 'control' : 'character'}
      />
    </button>
  );
  return tip ? <Tip text={tip}>{button}</Tip> : button;
}
