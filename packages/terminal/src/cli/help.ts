export const HELP = `Runs a setup wizard: by asking in the terminal, or from a file of answers.

Usage: fieldwright run URL HANDLER [options]

  URL       where the flow API is mounted, such as https://example.com/api
  HANDLER   the name of the flow

Options:
  --answers FILE          ask nothing, and take the answers from this JSON or
                          YAML file. With -, read standard input
  --header 'Name: value'  send this with each request. May be repeated
  --strings FILE          take the flow's labels and errors from this JSON file
  --entry ID              change this entry. What has no answer stays as it is
  --step NAME             open that entry at this step
  --flow ID               go on with a flow that is open
  --help, --version

With --answers:
  --json                  print the outcome as one line of JSON
  --allow-unused          accept answers for steps that do not come, and for
                          fields that are hidden
  --wait-for-browser      at a step on another site, print its address and
                          wait until someone has been there
  --timeout SECONDS       give up after this long

The file has a key for each step. A field with no answer gets its default. To
learn what a step wants, leave it out: the error names the step and its fields.

  account:                       # a form
    host: mail.example.com
    password: \${MAIL_PASSWORD}   # from the environment
    logo: ./logo.png             # a file, by its path from the answers file
    key: { file: ./key.pem }     # the text of a file
  choose: recipient              # a menu
  recipient:                     # a step that comes twice
    - { address: a@example.com }
    - { address: b@example.com }

\${NAME} also works in --header. \${NAME:-text} has a fallback, and $\${NAME} is
the text \${NAME} itself.

Example:
  fieldwright run https://example.com/api mail --answers mail.yaml \\
    --header 'Authorization: Bearer \${TOKEN}'

Exit codes:
  0    the entry is saved
  1    an answer is missing, refused or misspelt, or a step has failed
  2    the command or the answers file is wrong. No flow was changed
  3    the flow ended with no entry, as when it is already set up
  4    the server is out of reach, is no flow API, or refused a request
  124  the time is up
  130  interrupted
`;
