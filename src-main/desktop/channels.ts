/** The only two IPC channels: calls from the window, and events to it. */
export const CALL_CHANNEL = 'slewbench:call';
export const EVENT_CHANNEL = 'slewbench:event';
