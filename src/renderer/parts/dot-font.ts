// Characters of five dots by seven. Each row, from the top, is a digit in base 32 whose highest bit is at the left.

export const DOT_COLUMNS = 5;

/** From the space on. */
const ASCII = `
  0000000 4444404 aaa0000 aavavaa 4fke5u4 op248j3 cik8lid 4480000 2488842 8422248 04lel40 044v440 0000c48 000v000 00000cc 01248g0
  ehjlphe 4c4444e eh1248v v2421he 26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c 0cc0cc0 0cc0c48 248g842 00v0v00 8421248 eh12404
  ehnlngf ehhvhhh uhhuhhu ehggghe sihhhis vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic hikokih ggggggv hrllhhh hhpljhh ehhhhhe
  uhhuggg ehhhlid uhhukih fgge11u v444444 hhhhhhe hhhhha4 hhhllla hha4ahh hhha444 v1248gv e88888e 0g84210 e22222e 4ah0000 000000v
  8420000 00e1fhf ggmphhu 00egghe 11djhhf 00ehvge 698s888 0fhhf1e ggmphhh 40c444e 20622ic ggikoki c44444e 00qllhh 00mphhh 00ehhhe
  00uhugg 00fhf11 00mpggg 00fge1u 88s8896 00hhhjd 00hhha4 00hhlla 00ha4ah 00hhf1e 00v248v 2448442 4444444 8442448 008l200`
  .trim()
  .split(/\s+/);

const SYMBOLS: Readonly<Partial<Record<string, string>>> = {
  Σ: 'vg848gv',
  '◇': '04aha40',
  '√': '7444kc4',
  'M+': 'hrlh4e4',
  'M-': 'hrlh0e0',
  II: 'vaaaaav',
  III: 'vlllllv',
  Ex: 'sgogt25',
  '¥': 'hav4v44',
  '→': '042v240',
  '←': '048v840',
};

const BLOCK = 'vvvvvvv';

/** What the font lacks is a solid block. */
export function dotRows(glyph: string): number[] {
  const rows = SYMBOLS[glyph] ?? ASCII[glyph.charCodeAt(0) - 0x20] ?? BLOCK;
  return [...rows].map((digit) => parseInt(digit, 32));
}
