import type { JSX } from 'react';
import type { LabelledChip, Place } from '../../preload/protocol';
import { Tip } from '../controls/tip';
import { CHIP_VIEW_BOX, ChipArt } from './chip-art';
import { nameOf, startDragging, useChipAt, useChipDrop } from './places';
import { selectChip, useSelectedChip } from './selection';

interface ChipProps {
  readonly chip: LabelledChip;
  readonly caption: string;
}

/** A chip that can be picked up, or picked out for a closer look. */
export function Chip({ chip, caption }: ChipProps): JSX.Element {
  const isSelected = useSelectedChip()?.id === chip.id;
  return (
    <Tip text={chip.label}>
      <button
        className="chip"
        aria-label={`${chip.label} (${nameOf(chip.place)})`}
        aria-pressed={isSelected}
        draggable
        onDragStart={(event) => startDragging(event, chip)}
        onClick={() => selectChip(chip.id)}
      >
        <svg viewBox={CHIP_VIEW_BOX} aria-hidden>
          <ChipArt chip={chip} />
        </svg>
        <span className="one-line">{caption}</span>
      </button>
    </Tip>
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
