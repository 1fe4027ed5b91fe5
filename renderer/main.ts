// Starts the window.

import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import './theme.css';
import App from './workspace/App.svelte';

mount(App, { target: document.body });
