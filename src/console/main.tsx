import './styles/base.css';
import './styles/layout.css';
import './styles/parts.css';
import './styles/forms.css';
import './styles/figures.css';
import './styles/campaigns.css';
import { render } from 'preact';
import { App } from './app.js';

render(<App />, document.getElementById('console')!);
