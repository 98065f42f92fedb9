// The teletype's plastics and metals. Ids are global to the page, hence the prefix.

import type { JSX } from 'react';

function stops(...colours: readonly string[]): JSX.Element[] {
  return colours.map((colour, index) => (
    <stop key={index} offset={index / (colours.length - 1)} stopColor={colour} />
  ));
}

/** The fine grain of the moulded cover, and the paints that the other parts use. */
export const MATERIALS = (
  <svg width="100%" height="100%" aria-hidden>
    <defs>
      <linearGradient id="teletype-cylinder">
        {stops('#4a4c50', '#c9cbcd', '#ffffff', '#b9bcc0', '#85888d', '#3b3d41')}
      </linearGradient>
      <linearGradient id="teletype-steel" x2="0.25" y2="1">
        {stops('#d9dbdc', '#9a9da0', '#5c5f63')}
      </linearGradient>
      <linearGradient id="teletype-casting" x2="0" y2="1">
        {stops('#8d8569', '#615a45', '#37332a')}
      </linearGradient>
      <linearGradient id="teletype-ribbon">
        {stops('#08080b', '#35333f', '#15141a', '#050507')}
      </linearGradient>
      <linearGradient id="teletype-dish" x2="0" y2="1">
        {stops('#857c66', '#b9b099', '#f6f0df')}
      </linearGradient>
      <radialGradient id="teletype-knob" cx=".4" cy=".25" r=".8">
        {stops('#858c83', '#555b55', '#333734')}
      </radialGradient>
      <linearGradient id="teletype-grip">{stops('#959c92', '#5d645d', '#3e433f')}</linearGradient>
      <filter id="teletype-grain" x="0" y="0" width="1" height="1">
        <feTurbulence type="fractalNoise" baseFrequency=".85" seed="33" />
        <feColorMatrix values="0 0 0 0 .2  0 0 0 0 .16  0 0 0 0 .08  .3 0 0 0 -.1" />
      </filter>
    </defs>
    <rect width="100%" height="100%" filter="url(#teletype-grain)" />
  </svg>
);
