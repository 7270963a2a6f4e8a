import type { Strings } from 'fieldwright/react';

/** The texts of "Connect a database". */
export const strings: Strings = {
  config: {
    stage: { connect: 'Connect', tables: 'Tables', review: 'Review', count: 'Count rows' },
    step: {
      connect: {
        title: 'Where is the database?',
        data: { name: 'Connection name', username: 'User', certificate: 'Server certificate' },
        data_description: { certificate: 'The password is sent only to a server that has this certificate.' },
        actions: { test: 'Test connection' },
      },
      tables: {
        title: 'Choose tables',
        data_description: { tables: 'Type to search, for instance for `orders`. Choose up to 50.' },
      },
      review: { title: 'Check your answers', submit: 'Connect' },
      count: { title: 'Reading the tables' },
      password: {
        title: 'Change the password of {name}',
        description: 'It is tried on the server before it is saved.',
        data: { password: 'New password for {username}' },
        submit: 'Save',
      },
    },
    progress: { count: 'Counting the rows of each table that you chose in {schema}.' },
    message: { connected: 'Connected. The server has this certificate, and accepts the login.' },
    error: {
      name_taken: 'You already have a connection of this name',
      other_host: 'The demo connects only to its own server, at 127.0.0.1',
      other_port: 'The demo connects only to its own port, {port}',
      not_a_certificate: 'This is not a certificate. One starts with “-----BEGIN CERTIFICATE-----”',
      wrong_certificate: 'The server has another certificate',
      invalid_auth: 'The server refused this user and password',
      unknown_database: 'The server has no database of this name',
      no_database: 'The database does not answer.',
      login_outdated: 'The server cannot be reached as it was saved. Try again, or reconfigure the connection.',
    },
    abort: { already_configured: 'Another connection has taken this name meanwhile.' },
  },
};
