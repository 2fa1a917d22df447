/** The only IPC channels: calls from the window, events to it, and its news for the native menu. */
export const CALL_CHANNEL = 'slewbench:call';
export const EVENT_CHANNEL = 'slewbench:event';
export const MENU_CHANNEL = 'slewbench:menu';
