"""A program on an 80×24 pseudo-terminal, timed from outside."""

import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time
from pathlib import Path

# Every frame ends by hiding the cursor, or by showing and placing it.
FRAME_END = re.compile(rb"(\x1b\[\?25l|\x1b\[\?25h\x1b\[\d+;\d+H)(\x1b\[\?2026l)?$")


class Terminal:
    def __init__(self, command: list[str], state: Path) -> None:
        self.fd, child = os.openpty()
        fcntl.ioctl(child, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        environment = os.environ | {"TERM": "xterm-256color", "LANG": "C.UTF-8", "XDG_STATE_HOME": str(state)}
        self.asked = time.perf_counter()
        self.process = subprocess.Popen(command, stdin=child, stdout=child, stderr=child, env=environment, start_new_session=True)
        os.close(child)

    def send(self, key: str) -> None:
        self.asked = time.perf_counter()
        os.write(self.fd, key.encode())

    def frame(self, patience: float = 2.0) -> tuple[float, int]:
        """Seconds from the start or the last key to the end of its frame, and the bytes sent; no bytes if none came."""
        output = b""
        while select.select([self.fd], [], [], patience)[0]:
            output += os.read(self.fd, 65536)
            if FRAME_END.search(output):
                return time.perf_counter() - self.asked, len(output)
        return 0.0, len(output)

    def press(self, key: str) -> tuple[float, int]:
        self.send(key)
        return self.frame(0.2)

    def megabytes(self, file: str = "status", field: str = "VmHWM") -> float:
        text = Path(f"/proc/{self.process.pid}/{file}").read_text()
        return int(re.findall(rf"^{field}:\s+(\d+)", text, re.MULTILINE)[0]) * 1024 / 1e6

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.fd)
