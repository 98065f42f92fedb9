import type { JSX } from 'react';
import type { LabelledChip, Place } from '../../preload/protocol';
import { CHIP_VIEW_BOX, ChipArt } from './chip-art';
import { ChipButton } from './chip-button';
import { nameOf, useChipAt, useChipDrop } from './places';

interface ChipProps {
  readonly chip: LabelledChip;
  readonly caption: string;
}

export function Chip({ chip, caption }: ChipProps): JSX.Element {
  return (
    <ChipButton chip={chip} className="chip">
      <svg viewBox={CHIP_VIEW_BOX} aria-hidden>
        <ChipArt chip={chip} />
      </svg>
      <span className="one-line">{caption}</span>
    </ChipButton>
  );
}

/** A place for one chip. With no caption of its own it shows the chip's label. */
export function Socket({
  place,
  caption,
}: {
  readonly place: Place;
  readonly caption?: string;
}): JSX.Element {
  const chip = useChipAt(place);
  const drop = useChipDrop(place);
  return (
    <div
      className={`socket ${drop.isOver ? 'drop-ready' : ''}`}
      role="group"
      aria-label={nameOf(place)}
      {...drop.handlers}
    >
      {chip ? (
        <Chip chip={chip} caption={caption ?? chip.label} />
      ) : (
        <div className="chip">
          <div className="empty-socket" />
          <span>{caption ?? 'empty'}</span>
        </div>
      )}
    </div>
  );
}
