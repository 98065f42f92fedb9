import { CPU_FAMILIES, factsOf, familyOf, type MachineName } from '../../preload/protocol';
import type { Image } from '../formats/image';
import { fileError } from '../formats/input-error';

/** Each address of an image with its byte, but for pages that are nothing but padding to the machine's CPU. */
export function programBytes(
  machine: MachineName,
  name: string,
  { segments }: Image,
): [address: number, byte: number][] {
  const { padding } = CPU_FAMILIES[familyOf(factsOf(machine).cpu)];
  const all = segments.flatMap(({ address, bytes }) =>
    Array.from(bytes, (byte, offset): [number, number] => [address + offset, byte]),
  );
  if (padding === null) return all;
  const pagesUsed = new Set(all.filter(([, byte]) => byte !== padding).map(([address]) => address >> 8));
  if (pagesUsed.size === 0) throw fileError(name, 'it holds no program');
  return all.filter(([address]) => pagesUsed.has(address >> 8));
}
