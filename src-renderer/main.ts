import '@fontsource-variable/inter/wght.css';
import './theme/base.css';
import { createPinia, setActivePinia } from 'pinia';
import { createApp, watchEffect } from 'vue';
import App from './App.vue';
import { provideActions } from './commands/commands.ts';
import { actionOf } from './frame/actions.ts';
import { warmUpViews } from './frame/warmUpViews.ts';
import { connectStores } from './stores/connectStores.ts';
import { applyTheme } from './stores/applyTheme.ts';
import { attempt, reportError } from './ui/toasts.ts';

const pinia = createPinia();
const app = createApp(App).use(pinia);
app.config.errorHandler = reportError;
setActivePinia(pinia);
provideActions(actionOf);

// Synchronous, so that the style sheets have the new colours before any canvas redraws.
watchEffect(applyTheme, { flush: 'sync' });
void attempt(connectStores).then(() => {
  app.mount('#app');
  return warmUpViews();
});
