import type { Strings } from 'fieldwright/react';

/** The wizards' texts, in the layout of Home Assistant's strings.json. */
export const strings: Strings = {
  config: {
    step: {
      account: {
        title: 'Connect a mail server',
        description:
          'The demo runs a real SMTP server on port {port}. Log in as `{demo_user}` with the password `{demo_word}`, or try a wrong one first.',
        data: { host: 'Server' },
      },
      choose: {
        title: 'Logged in as {username}',
        description: 'The server has accepted the login. What next?',
        menu_options: { recipient: 'Send a test mail', name: 'Save without a test' },
      },
      recipient: {
        title: 'Send a test mail',
        data_description: { recipient: 'Any address will do. The mail stays on this machine.' },
      },
      send: { title: 'Sending' },
      name: { title: 'Name this connection' },
      authorize: {
        title: 'Link a calendar',
        description: 'Sign in at the calendar service. This page moves on by itself when you are done.',
      },
      calendars: { title: 'Choose calendars' },
      renew: {
        title: 'Renew the login for {name}',
        description: 'Sign in at the calendar service again. The chosen calendars stay as they are.',
      },
    },
    progress: { send: 'Connecting, logging in and sending to {recipient}.' },
    error: {
      invalid_auth: 'The server refused this user name and password',
      cannot_connect: 'No mail server answers there. The demo has one on port {port}.',
      cannot_send: 'The mail could not be sent.',
      access_denied: 'The calendar service did not give access. You can try again.',
    },
    abort: { already_configured: 'This account is already connected. Reconfigure or delete it in the list.' },
  },
};
