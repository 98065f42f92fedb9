import '@fontsource/courier-prime/latin-400.css';
import '@fontsource/jost/latin-400.css';
import '@fontsource/jost/latin-500.css';
import '@fontsource/jost/latin-600.css';
import './shell/theme.css';
import { createRoot } from 'react-dom/client';
import { anticipated } from './anticipate';
import { connect } from './bench';
import { App } from './shell/app';
import { Pane } from './shell/pane';

async function start(): Promise<void> {
  // xterm measures its font once, so the font has to be there first.
  await Promise.all([connect(anticipated), document.fonts.load('16px "Courier Prime"')]);
  createRoot(document.getElementById('root') as HTMLElement).render(
    <Pane name="The window">
      <App />
    </Pane>,
  );
}

void start();
