import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import { createRoot } from 'react-dom/client';
import { start } from '../state/start';
import { App } from './shell/App';
import './styles/theme.css';
import './styles/controls.css';
import './styles/overlays.css';
import './styles/layout.css';
import './styles/tables.css';
import './styles/source.css';
import './styles/watch.css';
import './styles/teaching.css';
import './styles/diagrams.css';
import './styles/figures.css';
import './styles/labs.css';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
void start();
