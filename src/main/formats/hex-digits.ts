const digits = (value: number, width: number): string =>
  value.toString(16).toUpperCase().padStart(width, '0');

export const hexByte = (value: number): string => digits(value, 2);
export const hexWord = (value: number): string => digits(value, 4);

/** A number as Intel's assembler writes it: 3800H, 0FFH. */
export function hexNumber(value: number): string {
  return `${hexByte(value).replace(/^(?=[A-F])/, '0')}H`;
}

/** Two hexadecimal digits to a byte. The caller has checked that they are such. */
export function bytesOfDigits(text: string): number[] {
  const bytes = new Array<number>(text.length >> 1);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = 16 * digitAt(text, 2 * index) + digitAt(text, 2 * index + 1);
  return bytes;
}

/** In ASCII the low four bits of a digit are its value, and those of A to F, in either case, are 1 to 6. */
function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return (code & 0xf) + (code > 0x39 ? 9 : 0);
}
