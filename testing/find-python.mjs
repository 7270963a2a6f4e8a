import { spawnSync } from 'node:child_process';

export const VENV = '.cache/python';
export const VENV_PYTHON = process.platform === 'win32' ? `${VENV}/Scripts/python.exe` : `${VENV}/bin/python`;

/** The first Python that has Flask and voluptuous-serialize: the one that PYTHON names, the system's, or the set-up's own. */
export const findPython = () =>
  [process.env.PYTHON, '/usr/bin/python3', 'python3', VENV_PYTHON].find(
    (python) => python && spawnSync(python, ['-c', 'import flask, voluptuous_serialize']).status === 0,
  );
