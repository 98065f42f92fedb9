import type { JSX } from 'react';
import { IconButton } from '../controls/icon';
import { usePreferences } from '../shell/preferences';

export function SoundSwitch(): JSX.Element {
  const isMuted = usePreferences((preferences) => preferences.isMuted);
  return (
    <IconButton
      icon={isMuted ? 'muted' : 'sound'}
      role="switch"
      label="Sound"
      aria-checked={!isMuted}
      tip={isMuted ? 'Sound is off' : 'Sound is on'}
      onClick={() => usePreferences.setState({ isMuted: !isMuted })}
    />
  );
}
