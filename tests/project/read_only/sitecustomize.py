"""Ends a program that tries to change anything outside its working folder, even if it runs as root."""

import os
import sys

# By event, which of its arguments are paths that change.
CHANGED = {"os.rename": (0, 1), "os.link": (1,), "os.symlink": (1,)} | dict.fromkeys(
    ["open", "os.chmod", "os.mkdir", "os.remove", "os.rmdir", "os.truncate", "os.utime"], (0,)
)
HOME = os.path.join(os.getcwd(), "")


def watch(event, arguments):
    if event == "open" and not arguments[2] & (os.O_WRONLY | os.O_RDWR | os.O_CREAT):
        return
    for path in (arguments[each] for each in CHANGED.get(event, ())):
        if not isinstance(path, int) and not f"{os.fsdecode(os.path.abspath(path))}/".startswith(HOME):
            print(f"{event} outside the working folder: {path}", file=sys.stderr, flush=True)
            os._exit(99)


sys.addaudithook(watch)
