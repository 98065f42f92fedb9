import type { JSX, ReactNode } from 'react';
import type { LabelledChip } from '../../preload/protocol';
import { Tip } from '../controls/tip';
import { nameOf, startDragging } from './places';
import { selectChip, useSelectedChip } from './selection';

interface Props {
  readonly chip: LabelledChip;
  readonly className?: string;
  /** Its drawing. */
  readonly children: ReactNode;
}

/** A chip that can be picked up, or picked out for a closer look. */
export function ChipButton({ chip, ...rest }: Props): JSX.Element {
  const isSelected = useSelectedChip()?.id === chip.id;
  return (
    <Tip text={chip.label}>
      <button
        aria-label={`${chip.label} (${nameOf(chip.place)})`}
        aria-pressed={isSelected}
        draggable
        onDragStart={(event) => startDragging(event, chip)}
        onClick={() => selectChip(chip.id)}
        {...rest}
      />
    </Tip>
  );
}
