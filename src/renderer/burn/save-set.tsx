// The controls that save a burned set as files for real chips.

import type { JSX } from 'react';
import { type ChipFileFormat, type ChipName, type KeyedTarget, TARGET_FACTS } from '../../preload/protocol';
import { send } from '../bench';
import { ActionMenu } from '../controls/action-menu';
import { ChipChoice, FORMAT_NAMES } from './chip-files';

interface Props {
  readonly id: number;
  /** The boards for which an image and a listing are offered too. */
  readonly keyed?: readonly KeyedTarget[];
  readonly chip: ChipName;
  readonly onChipChange: (chip: ChipName) => void;
}

export function SaveSet({ id, keyed = [], chip, onChipChange }: Props): JSX.Element {
  const save = (format: ChipFileFormat | KeyedTarget): void => send({ type: 'saveSet', id, format, chip });
  const otherForms = [
    ...FORMAT_NAMES.filter(([format]) => format !== 'bin'),
    ...keyed.map((target) => [target, `Image and listing for ${TARGET_FACTS[target].boards}…`] as const),
  ];
  return (
    <>
      <button onClick={() => save('bin')}>Save as files…</button>
      <ActionMenu
        label="Other forms"
        actions={otherForms.map(([format, label]) => ({ label, run: () => save(format) }))}
      />
      <ChipChoice chip={chip} onChange={onChipChange} />
    </>
  );
}
