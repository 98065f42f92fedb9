const digits = (value: number, width: number): string =>
  value.toString(16).toUpperCase().padStart(width, '0');

export const hexByte = (value: number): string => digits(value, 2);
export const hexWord = (value: number): string => digits(value, 4);

/** A number as Intel's assembler writes it: 3800H, 0FFH. */
export function hexNumber(value: number): string {
  return `${hexByte(value).replace(/^(?=[A-F])/, '0')}H`;
}

/** Two hexadecimal digits to a byte. */
export function bytesOfDigits(text: string): number[] {
  return Array.from({ length: text.length >> 1 }, (_, index) =>
    parseInt(text.slice(2 * index, 2 * index + 2), 16),
  );
}
