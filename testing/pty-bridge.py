"""Runs a command in a pseudo-terminal of COLUMNS by ROWS, and relays its bytes over standard input and output.

At the end it writes to standard error how the command ended, and whether the terminal is as it was found.
"""

import fcntl
import json
import os
import pty
import select
import struct
import subprocess
import sys
import termios

columns, rows, *command = sys.argv[1:]
ours, theirs = pty.openpty()
fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", int(rows), int(columns), 0, 0))
modes = termios.tcgetattr(theirs)
child = subprocess.Popen(
    command,
    stdin=theirs,
    stdout=theirs,
    stderr=theirs,
    start_new_session=True,
    preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
)

while True:
    has_ended = child.poll() is not None
    ready, _, _ = select.select([ours, 0], [], [], 0.05)
    if ours in ready:
        sys.stdout.buffer.write(os.read(ours, 65536))
        sys.stdout.buffer.flush()
    elif has_ended:
        break
    if 0 in ready:
        keys = os.read(0, 1024)
        if not keys:
            child.kill()
            sys.exit()
        os.write(ours, keys)

json.dump({"status": child.returncode, "isRestored": termios.tcgetattr(theirs) == modes}, sys.stderr)
