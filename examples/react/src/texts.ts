export const welcome = 'Open this page in a second tab, and chat.';
