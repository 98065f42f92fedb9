import type { JSX } from 'react';
import { Icon } from '../controls/icon';
import { usePreferences } from '../shell/preferences';

export function SoundSwitch(): JSX.Element {
  const isMuted = usePreferences((preferences) => preferences.isMuted);
  return (
    <button
      className="icon"
      role="switch"
      aria-label="Sound"
      aria-checked={!isMuted}
      title={isMuted ? 'Sound is off' : 'Sound is on'}
      onClick={() => usePreferences.setState({ isMuted: !isMuted })}
    >
      <Icon name={isMuted ? 'muted' : 'sound'} />
    </button>
  );
}
