#!/usr/bin/env python3
"""Checks that what was written for the release works on a new jar: programs, plug-ins, commands and JSON readers."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]
CAMPAIGN = "bench --problem hs35 --solver zoutendijk --lp builtin --budget 100 --seeds 2 --seed 3"

# The released exit status and arguments. The lines of one group run in order, in one folder.
GROUPS: list[list[tuple[int, str]]] = [
    [
        (0, "--version"),
        (0, "list solvers"),
        (0, "check shop.toml"),
        (2, "solve no-such-problem --stack-trace"),
        (2, "solve hs35 --budget 0"),
        (2, "solve hs35 --solver spsa"),
        (2, "benchmark --preset no-such-preset --out job"),
    ],
    [
        (0, "solve hs35 --budget 1e3 --seed 2 --report run.html --json"),
        (0, "solve hs43-noisy --budget 1000 --set confidence=0.9 --json"),
        (0, "solve hs35 --budget 200 --solver zoutendijk --lp commons-math --json"),
        (0, "solve hs35 --budget 200 --solver spsa --allow-infeasible --json"),
        (0, "solve shop.toml --budget 300 --workers 2 --journal journal.csv --json"),
        (0, "estimate shop.toml --data journal.csv --json"),
        (0, "suggest coating.toml --data coating.csv --batch 4 --seed 2"),
        (0, "estimate coating.toml --data coating.csv --json"),
    ],
    [
        (0, f"{CAMPAIGN} --threads 1 --timeout 60 --shard 1/2 --out first"),
        (1, "report first --out merged"),
        (0, f"{CAMPAIGN} --replace --out merged"),
        (0, "compare merged merged"),
    ],
]


@dataclass(frozen=True)
class Printed:
    status: int
    out: str
    err: str


def java(folder: Path, *arguments: str | Path) -> Printed:
    done = subprocess.run(
        ["java", *QUICK_START, *arguments],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
        check=False,
    )
    return Printed(done.returncode, done.stdout, done.stderr)


def fields(value: object, path: str = "") -> Iterator[tuple[str, str]]:
    """The path and type of every field. The elements of a list share one path."""
    yield path, type(value).__name__
    if isinstance(value, dict):
        for name, child in value.items():
            yield from fields(child, f"{path}.{name}")
    elif isinstance(value, list):
        for child in value:
            yield from fields(child, f"{path}[]")


def lost_fields(old: str, new: str) -> Iterator[str]:
    try:
        kept = set(fields(json.loads(new)))
    except json.JSONDecodeError as error:
        yield f"the output is no longer JSON ({error})"
        return
    paths = {path for path, _ in kept}
    for path, kind in sorted(set(fields(json.loads(old))) - kept):
        if path in paths:
            if kind != "NoneType":
                yield f"the field {path} is no longer of type {kind}"
        elif not (path.endswith("[]") and kind == "str"):  # A run may have no notes.
            yield f"the field {path} is gone"


def options(help_text: str) -> set[str]:
    """The names in the options' column, and not those that a description mentions."""
    columns = re.findall(r"^[ *]{2,6}((?:-[\w-]+(?:, )?)+)", help_text, re.MULTILINE)
    return {name for column in columns for name in column.split(", ")}


@dataclass(frozen=True)
class Replay:
    """Each check returns what has broken."""

    old: Path
    new: Path
    examples: Path
    scratch: Path

    def folder(self) -> Path:
        return Path(shutil.copytree(self.examples, tempfile.mkdtemp(dir=self.scratch), dirs_exist_ok=True))

    def commands(self) -> list[str]:
        listing = java(self.scratch, "-jar", self.old, "--help").out.split("Commands:")[1]
        return re.findall(r"^  ([a-z]+) ", listing, re.MULTILINE)

    def check_options(self, command: list[str]) -> list[str]:
        old, new = (options(java(self.scratch, "-jar", jar, *command, "--help").out) for jar in (self.old, self.new))
        name = " ".join(["inbounds", *command])
        if not old:
            return [f"{name}: found no options in the released help"]
        return [f"{name}: the option {option} is gone" for option in sorted(old - new)]

    def check_lines(self, group: list[tuple[int, str]]) -> list[str]:
        before, after = self.folder(), self.folder()
        broken = []
        for status, line in group:
            old = java(before, "-jar", self.old, *line.split())
            new = java(after, "-jar", self.new, *line.split())
            if old.status != status or new.status != status:
                broken.append(f"{line}: expected status {status}, was {old.status}, is {new.status}\n{new.err}")
            elif "--json" in line:
                broken += [f"{line}: {loss}" for loss in lost_fields(old.out, new.out)]
        return broken

    def check_compiled(self) -> list[str]:
        """The released example program, solver, backend and problem provider, compiled against the released jar."""
        folder = self.folder()
        sources = [folder / "Reactor.java", *folder.glob("plugin/*.java")]
        tool_options = [f"-J{option}" for option in QUICK_START]
        subprocess.run(["javac", *tool_options, "-proc:none", "-cp", self.old, *sources], check=True)
        shutil.make_archive(str(folder / "plugin"), "zip", folder / "plugin")
        (folder / "plugin.zip").rename(folder / "plugin.jar")
        solve = ["-jar", str(self.new), "solve", "--plugin", "plugin.jar", "--budget", "500"]
        broken = []
        for arguments, expected in [
            (["-cp", f"{self.new}{os.pathsep}.", "Reactor"], r"(?s)Objective: \d+ degrees.*Simulator: \d+ degrees"),
            ([*solve, "blend", "--solver", "compass"], r"(?s)compass.*sand"),
            ([*solve, "hs35", "--solver", "zoutendijk", "--lp", "plain-simplex"], r"plain-simplex"),
        ]:
            printed = java(folder, *arguments)
            if printed.status != 0 or not re.search(expected, printed.out):
                broken.append(f"java {' '.join(arguments)}: status {printed.status}\n{printed.out}{printed.err}")
        return broken


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="the folder that released-jar.sh prints")
    parser.add_argument("jar", type=Path, help="the new inbounds.jar")
    given = parser.parse_args()
    release, jar = given.release.resolve(), given.jar.resolve()
    for needed in (release / "inbounds.jar", jar):
        if not needed.is_file():
            parser.error(f"{needed} is missing; build it first")
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        replay = Replay(release / "inbounds.jar", jar, release / "examples", Path(scratch))
        checks = [pool.submit(replay.check_lines, group) for group in GROUPS]
        checks.append(pool.submit(replay.check_compiled))
        commands = replay.commands()
        checks += [pool.submit(replay.check_options, words) for words in [[], *([name] for name in commands)]]
        broken = [loss for check in checks for loss in check.result()]
    for loss in broken:
        print(f"BROKEN {loss}", file=sys.stderr)
    lines = sum(map(len, GROUPS))
    print(f"Replayed a program, a plug-in, the options of {len(commands)} commands and {lines} command lines.")
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main())
