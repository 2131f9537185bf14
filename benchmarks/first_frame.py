"""Times commands from their start until a colour appears on a private X screen. Each argument is one command."""

import mmap
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time

RUNS = 7
# The fraction's blue in the light theme, as Xvfb stores it. Only a page with a result has a run of it this long.
BLUE = bytes.fromhex("c4620b")
PATTERNS = [(BLUE + alpha) * 12 for alpha in (b"\x00", b"\xff")]
ROW_BYTES = 1400 * 4
# Below the logo, and few enough rows to search every 5 ms at little cost.
FIRST_ROW, LAST_ROW = 150, 330


def shows(screen: mmap.mmap) -> bool:
    return any(screen.find(pattern, FIRST_ROW * ROW_BYTES, LAST_ROW * ROW_BYTES) >= 0 for pattern in PATTERNS)


def first_frame(command: str, screen: mmap.mmap, environment: dict[str, str]) -> float:
    while shows(screen):
        time.sleep(0.05)
    start = time.monotonic()
    with subprocess.Popen(shlex.split(command), env=environment) as process:
        while not shows(screen):
            if process.poll() is not None or time.monotonic() - start > 30:
                process.kill()
                sys.exit(f"Nothing was drawn by: {command}")
            time.sleep(0.005)
        taken = time.monotonic() - start
        process.kill()
    return taken


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        server = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1400x900x24", "-fbdir", folder]
        with subprocess.Popen(server, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as xvfb:
            try:
                environment = os.environ | {"DISPLAY": ":" + xvfb.stdout.readline().strip(), "XDG_STATE_HOME": folder}
                with open(f"{folder}/Xvfb_screen0", "rb") as file:
                    screen = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)
                rounds = [[first_frame(each, screen, environment) for each in sys.argv[1:]] for _ in range(RUNS)]
            finally:
                xvfb.terminate()
    for command, times in zip(sys.argv[1:], zip(*rounds)):
        print(f"First frame in {statistics.median(times):.2f} s: {command}")


main()
