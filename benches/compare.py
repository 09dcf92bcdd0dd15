"""Measures stepwright beside its peers and prints the table of docs/speed.md. Arguments choose among the parts."""

import json
import os
import random
import select
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from terminal import FRAME_END, Terminal

ROOT = Path(__file__).resolve().parent.parent
APP = str(ROOT / "target/release/stepwright")
EMPTY_APP = str(ROOT / "target/release/examples/empty_app")
CLUTCH = str(ROOT / "tests/cases/clutch-duty.yaml")
PEERS = ROOT / "benches/peers"
UNDO, REDO, EXAMPLES = "\x1a", "\x19", "\x05"
UP, DOWN, RIGHT, LEFT, END, NEXT_STEP = (f"\x1b[{code}" for code in ("A", "B", "C", "D", "F", "6~"))


def row(what: str, ours: str, peer: str = "") -> None:
    print(f"| {what} | {ours} | {peer} |", flush=True)


def ms(seconds: float) -> str:
    return f"{seconds * 1e3:.1f} ms"


def output(command: list[str]) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def seconds(command: list[str], runs: int) -> float:
    """The median time of a whole process. Status 1 is a failed check, which is a result like any other."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        assert subprocess.run(command, stdout=subprocess.DEVNULL).returncode <= 1, command
        times.append(time.perf_counter() - start)
    return median(times)


def start(scratch: Path) -> None:
    ours = seconds([APP, "run", CLUTCH], 200)
    numbat = seconds([shutil.which("numbat") or sys.exit("numbat is not installed"), str(PEERS / "clutch.nbt")], 20)
    pint = seconds([sys.executable, str(PEERS / "clutch.py"), "pint"], 10)
    row("cold `run`", ms(ours), f"Numbat {ms(numbat)}, {numbat / ours:.0f}×; pint {ms(pint)}, {pint / ours:.0f}×")
    times: dict[str, list[float]] = {APP: [], EMPTY_APP: []}
    memory = {}
    for program in [APP, EMPTY_APP] * 100:
        terminal = Terminal([program], scratch)
        times[program].append(terminal.frame()[0])
        memory[program] = terminal.megabytes()
        terminal.close()
    ours, empty = median(times[APP]), median(times[EMPTY_APP])
    row("first frame of the catalogue", ms(ours), f"empty app {ms(empty)}, {ours / empty:.1f}×; {memory[EMPTY_APP]:.1f} MB")


def slowest_of(terminal: Terminal, keys: list[str]) -> float:
    """The slower of two keys that take each other back, by the median of five presses; 0 if they do nothing."""
    delays = [terminal.press(keys[0])[0]]
    if delays[0] == 0:
        return 0.0
    delays += [terminal.press(key)[0] for key in (keys * 5)[1:]]
    return max(median(delays[::2]), median(delays[1::2]))


def walk(arguments: list[str], scratch: Path) -> tuple[float, float, int, int]:
    """The slowest key, the peak memory, the most bytes for a new step, and the bytes when idle.

    Every step is opened and has its first input edited. On the summary an example is loaded, undone and redone.
    """
    command = [APP, "open", "--fresh", *arguments]
    terminal = Terminal(command, scratch)
    terminal.frame()
    steps = list(iter(lambda: terminal.press(NEXT_STEP), (0.0, 0)))
    for key in (EXAMPLES, DOWN, "\r", END):
        terminal.press(key)
    delays = [delay for delay, _ in steps] + [slowest_of(terminal, [UNDO, REDO])]
    memory, idle = terminal.megabytes(), terminal.frame(0.5)[1]
    terminal.close()
    for step in range(0, len(steps), 1 + len(steps) // 20):
        terminal = Terminal(command, scratch)
        terminal.frame()
        for _ in range(step):
            terminal.press(NEXT_STEP)
        delays.append(slowest_of(terminal, [LEFT, RIGHT]))
        memory = max(memory, terminal.megabytes())
        terminal.close()
    return max(delays), memory, max(size for _, size in steps), idle


def keys(scratch: Path) -> None:
    walks = {file.stem: walk([file.stem], scratch) for file in sorted(ROOT.glob("workflows/[0-9]*/*.yaml"))}
    for column, (what, spell) in enumerate(
        [("slowest key", ms), ("peak memory", "{:.1f} MB".format), ("bytes for a new step", str), ("bytes when idle", str)]
    ):
        ranked = sorted(walks, key=lambda name: -walks[name][column])
        worst = ", ".join(f"`{name}` {spell(walks[name][column])}" for name in ranked[:4])
        row(what, f"{worst}; median of {len(walks)} workflows {spell(median(walks[name][column] for name in walks))}")
    row("slowest key in `linkage`", ms(walks["linkage"][0]))


def sweep(scratch: Path) -> None:
    file = str(scratch / "sweep.csv")
    ranges = ["--vary", "P=10 kW..30 kW:1000", "--vary", "D_o=150 mm..300 mm:1000"]
    command = [APP, "sweep", CLUTCH, *ranges, "--out", "F_a,p,T_max,L", "--output", file, "--force"]
    ours, one_core = seconds(command, 7), seconds([*command, "--jobs", "1"], 7)
    peer = seconds([sys.executable, str(PEERS / "clutch.py"), "sweep", file], 3)
    row("1000 × 1000 sweep to CSV", f"{ms(ours)}; on one core {ms(one_core)}", f"numpy {ms(peer)}, {peer / ours:.1f}×")


def rates(_: Path) -> None:
    ours = json.loads(output(["cargo", "bench", "--quiet", "--features", "benchmarks", "--bench", "speed"]))
    peer = json.loads(output([sys.executable, str(PEERS / "rates.py")]))
    for name, rate in ours.items():
        row(name, f"{rate / 1e6:.3g} million/s", f"{peer[name] / 1e6:.3g} million/s" if name in peer else "")


def classroom(scratch: Path, students: int = 200, entries: int = 15) -> None:
    """Everyone types three digits and Enter, a key a second, and goes back to the field. All share one account."""
    command = [APP, "open", "fusible-pins", "--name"]
    terminals = [Terminal([*command, f"student-{index}"], scratch) for index in range(students)]
    for terminal in terminals:
        terminal.frame()
        terminal.press(NEXT_STEP)
    generator = random.Random(1)
    schedule, last_typed = [], []
    for terminal in terminals:
        numbers = [str(generator.randrange(300, 500)) for _ in range(entries)]
        typed = [key for number in numbers for key in (*number[:-1], number[-1], "\r" + UP)]
        offset = generator.random()
        schedule += [(offset + second, terminal.fd, key) for second, key in enumerate(typed)]
        last_typed.append(int(numbers[-1]))
    schedule.sort(reverse=True)
    by_fd, waiting, delays = {terminal.fd: terminal for terminal in terminals}, {}, []
    poll = select.epoll()
    for fd in by_fd:
        poll.register(fd, select.EPOLLIN)
    begun, sent = time.perf_counter(), len(schedule)
    while time.perf_counter() - begun < 4 * entries + 1:
        while schedule and schedule[-1][0] <= time.perf_counter() - begun:
            _, fd, key = schedule.pop()
            by_fd[fd].send(key)
            waiting[fd] = b""
        for fd, _ in poll.poll(0.001):
            chunk = os.read(fd, 65536)
            if fd in waiting:
                waiting[fd] += chunk
                if FRAME_END.search(waiting[fd]):
                    delays.append(time.perf_counter() - by_fd[fd].asked)
                    del waiting[fd]
    memory = sum(terminal.megabytes("smaps_rollup", "Pss") for terminal in terminals)
    for terminal in terminals:
        terminal.close()  # Killed, so only what was saved on the way counts.
    saved = {file.stem.partition("@")[2]: json.loads(file.read_text()) for file in scratch.rglob("*@*.json")}
    kept = sum(saved[f"student-{index}"]["entries"]["M_c"].startswith(str(number)) for index, number in enumerate(last_typed))
    times = f"median {ms(median(delays))}, 99th percentile {ms(quantiles(delays, n=100)[-1])}, worst {ms(max(delays))}"
    row(f"{students} at once", f"{times}; {memory:.0f} MB; {sent - len(delays)} of {sent} keys unanswered; {students - kept} entries lost")


def large(scratch: Path) -> None:
    """A workflow of ten times the values of a large built-in one, and a shaft with ten times the loads."""
    lines = ["format: 1", "id: large", "title: Large", "summary: Ten times the usual.", "steps:"]
    for step in range(80):
        lines += [f"  - title: Step {step}", f"    text: {'Words that explain the step. ' * 12}", "    values:"]
        lines += [f"      a_{step}: {{label: Length, default: 20 mm, above: 0, help: A length of the part.}}"]
        formula = f"sqrt(a_{step}^2 + a_0^2) * (1 + 0.2 * a_{step} / a_0)"
        lines += [f"      b_{step}_{value}: {{label: Result, formula: {formula}, unit: mm}}" for value in range(11)]
    lines += ["examples:", "  longer: {title: Longer, set: {a_0: 30 mm}}"]
    workflow, loads = scratch / "large.yaml", scratch / "loads.csv"
    workflow.write_text("\n".join(lines))
    loads.write_text("x,F_y,F_z\n" + "".join(f"{10 + 4 * index},{-50 - index},{20 + index}\n" for index in range(30)))
    size = f"{workflow.stat().st_size // 1000} kB, 960 values"
    row(f"a workflow of {size}", f"`run` {ms(seconds([APP, 'run', str(workflow)], 20))}; slowest key {ms(walk([str(workflow)], scratch)[0])}")
    shaft = ["shaft-design", "--set", f"loads=@{loads}"]
    row("a shaft with 30 loads", f"`run` {ms(seconds([APP, 'run', *shaft], 20))}; slowest key {ms(walk(shaft, scratch)[0])}")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (start, keys, sweep, rates, classroom, large)}
    output(["cargo", "build", "--quiet", "--release", "--features", "benchmarks", "--bins", "--examples"])
    for name in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))
