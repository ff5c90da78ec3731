import { render } from 'preact';
import { dropToken } from './address';
import { App } from './app';
import './style.css';

dropToken();
render(<App />, document.getElementById('page') as HTMLElement);
