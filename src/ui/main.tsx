import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
// Before the views, whose own styles build on these.
import './styles/tokens.css';
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { start } from '../state/start';
import { App } from './shell/App';

createRoot(document.getElementById('root') as HTMLElement).render(<App />);
void start();
