// The line under the panel that says what the control under the pointer, or with the focus, does.

import type { DOMAttributes } from 'react';
import { create } from 'zustand';

interface Help {
  readonly name: string;
  readonly text: string;
}

export const useHelp = create<{ readonly help: Help | null }>(() => ({ help: null }));

export function explains(
  name: string,
  text: string,
): Pick<DOMAttributes<Element>, 'onMouseEnter' | 'onMouseLeave' | 'onFocus' | 'onBlur'> {
  const show = (): void => useHelp.setState({ help: { name, text } });
  const hide = (): void => useHelp.setState(({ help }) => ({ help: help?.name === name ? null : help }));
  return { onMouseEnter: show, onMouseLeave: hide, onFocus: show, onBlur: hide };
}
