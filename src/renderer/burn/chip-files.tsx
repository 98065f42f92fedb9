// The choice of chip that files are saved for, with the checksum that a PROM programmer will show for each.

import type { JSX } from 'react';
import { CHIP_NAMES, type ChipFileFormat, type ChipName, type ChipSum } from '../../preload/protocol';
import { hex } from '../hex';
import { checksumOf } from '../proms/checksums';

export const FORMAT_NAMES: readonly (readonly [ChipFileFormat, string])[] = [
  ['bin', 'Raw bytes…'],
  ['hex', 'Intel HEX…'],
  ['s19', 'S-records…'],
  ['bnpf', 'BNPF…'],
];

export function ChipChoice({
  chip,
  onChange,
}: {
  readonly chip: ChipName;
  readonly onChange: (chip: ChipName) => void;
}): JSX.Element {
  return (
    <span className="row">
      <span className="quiet">for</span>
      <select
        aria-label="Chip that the files are for"
        value={chip}
        onChange={(event) => onChange(event.target.value as ChipName)}
      >
        {CHIP_NAMES.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </span>
  );
}

export function Checksums({
  chip,
  sums,
}: {
  readonly chip: ChipName;
  readonly sums: readonly ChipSum[];
}): JSX.Element {
  const list = sums.map(({ page, sum }) => `${hex(page << 8, 4)}H: ${checksumOf(sum)}`);
  return (
    <p className="quiet checksums">
      {sums.length === 1 ? `Checksum of the ${chip} at` : `Checksums of the ${chip}s at`} {list.join(', ')}
    </p>
  );
}
