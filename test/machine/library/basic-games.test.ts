import { describe, expect, test } from 'vitest';
import { BasicOperator } from './basic-operator';
import { tapeText } from './library-operator';

function started(name: string) {
  const basic = new BasicOperator();
  expect(basic.loadTape(tapeText(name))).toBe('');
  return { basic, opening: basic.type('RUN\r') };
}

describe('lander', () => {
  const gauges = (printed: string) =>
    /(\d+) +(-?\d+) +(\d+) +!.*BURN\? $/.exec(printed)?.slice(1).map(Number);

  function fly(pilot: (feet: number, speed: number) => number) {
    const { basic, opening } = started('lander');
    let printed = opening;
    for (let now = gauges(printed); now; now = gauges(printed)) {
      const [feet, speed, fuel] = now;
      printed = basic.type(`${Math.max(0, Math.min(30, fuel, pilot(feet, speed)))}\r`);
    }
    return { start: gauges(opening) ?? [], ending: printed };
  }

  test('a free fall ends at the speed that physics gives', () => {
    const { start, ending } = fly(() => 0);
    const [feet, speed] = start;
    expect(ending).toContain(
      `DOWN AT ${Math.floor(Math.sqrt(speed ** 2 + 2 * 5 * feet))} FT/S. \x07THE CRATER`,
    );
  });

  test('a pilot who brakes late lands softly', () => {
    const { ending } = fly((feet, speed) => {
      const braking = (speed ** 2 - 9) / (2 * feet);
      return braking < 8 && feet > 2 * speed ? 0 : Math.round(5 + braking);
    });
    expect(ending).toMatch(/DOWN AT \d FT\/S. PERFECT, WITH \d+ FUEL TO SPARE.\r\n>$/);
  });

  test('a burn that comes too late to turn back above the ground still touches it', () => {
    const { basic } = started('lander');
    basic.pressBreak();
    basic.settle();
    expect(basic.type('H=2:V=10:GOTO 50\r30\r')).toContain('DOWN AT 7 FT/S.');
  });

  test('one who burns it all at once flies up, and falls with no more say', () => {
    expect(fly(() => 30).ending).toMatch(/CRATER WILL BE NAMED AFTER YOU.\r\n>$/);
  });
});

describe('whales', () => {
  const SEA = Array.from({ length: 81 }, (_, index) => [1 + (index % 9), 1 + Math.floor(index / 9)]);
  const distance = ([a, b]: number[], [x, y]: number[]) => Math.abs(a - x) + Math.abs(b - y);

  test('a player who follows the echoes tags all three', () => {
    const { basic } = started('whales');
    let possible = SEA;
    let echoes: [number[], number][] = [];
    let printed = '';
    while (!printed.endsWith('>')) {
      const fits = (square: number[]) =>
        echoes.filter(([from, far]) => distance(from, square) === far).length;
      const ping = possible.reduce((best, square) => (fits(square) > fits(best) ? square : best));
      printed = basic.type(`${ping.join(',')}\r`);
      const far = Number(/ECHO (\d+)/.exec(printed)?.[1] ?? 0);
      possible = possible.filter((square) => distance(ping, square) >= Math.max(1, far));
      if (far > 0) echoes.push([ping, far]);
      else echoes = echoes.filter(([from, heard]) => distance(from, ping) !== heard);
    }
    expect(printed).toMatch(/TAGGED!\r\nALL THREE, IN \d+ PINGS.\r\n>$/);
  });

  test('at nightfall it shows where they were, and the echoes were true', () => {
    const { basic } = started('whales');
    expect(basic.type('0,5\r')).toContain('THAT IS LAND.\r\n12 LEFT.');
    const printed = basic.type('1,1\r'.repeat(12));
    const missed = printed.split('YOU MISSED ')[1].match(/\d,\d/g) ?? [];
    const nearest = Math.min(...missed.map((place) => distance([1, 1], place.split(',').map(Number))));
    expect(missed).toHaveLength(3);
    expect(printed).toContain(`ECHO ${nearest}\r\nNIGHT FALLS.`);
  });
});
