"""Change each parameter and drop each condition in turn, and list what no scenario notices.

Exit status: 0 every change was noticed, 1 some were not, 2 the scenarios do not pass as they are.
"""

import argparse
import multiprocessing
import os
import sys
from collections.abc import Hashable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from mutation.conditions import DroppedCondition, dropped_conditions
from mutation.parameters import ChangedParameter, changed_parameters
from mutation.witnesses import Witness, find_witnesses

from meterlaw.engine.cli.main import BAD_INPUT, CHECK_FAILED, report
from meterlaw.engine.inference.registry import find_tariff, tariff_ids
from meterlaw.facts.errors import InputError, Problem

Mutant = ChangedParameter | DroppedCondition

# Rules cannot be pickled, so the workers inherit these by the fork.
_trials: list[tuple[Mutant, list[Witness]]] = []


def is_noticed(number: int) -> bool:
    mutant, witnesses = _trials[number]
    with mutant.applied():
        for place, witness in enumerate(witnesses):
            if witness.notices():
                # It is the likeliest to notice the opposite step of a parameter too.
                witnesses.insert(0, witnesses.pop(place))
                return True
    return False


def unnoticed(
    mutants: Sequence[Mutant], witnesses: dict[Hashable, list[Witness]], jobs: int
) -> Iterator[str]:
    _trials[:] = [(mutant, witnesses.get(mutant.target, [])) for mutant in mutants]
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("fork")) as pool:
        verdicts = pool.map(is_noticed, range(len(_trials)), chunksize=8)
        for (mutant, could), noticed in zip(_trials, verdicts, strict=True):
            if not could:
                yield f"{mutant} (no scenario turns on it)"
            elif not noticed:
                yield f"{mutant} (not noticed at {_place(could[0])})"


def _place(witness: Witness) -> str:
    return f"{witness.events[0].file}:{witness.events[0].line}"


def mutate(given: argparse.Namespace) -> int:
    tariffs = [find_tariff(name) for name in ([given.tariff] if given.tariff else tariff_ids())]
    mutants: list[Mutant] = []
    if given.only != "parameters":
        mutants += dropped_conditions(tariffs)
    if given.only != "conditions":
        mutants += changed_parameters(tariffs)
    if given.words:
        mutants = [each for each in mutants if any(word in str(each) for word in given.words)]
    if not mutants:
        mend = "`meterlaw rules` lists the rules and parameters."
        raise InputError(Problem("there is nothing of that name to change", mend=mend))
    missed = 0
    for line in unnoticed(mutants, find_witnesses(given.paths, tariffs), given.jobs):
        print(line, flush=True)
        missed += 1
    print(f"{len(mutants)} changes tried; {missed} that no scenario notices.")
    return CHECK_FAILED if missed else 0


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[Path("scenarios")], metavar="PATH")
    parser.add_argument("--tariff", choices=tariff_ids(), help="change this tariff alone")
    parser.add_argument("--only", choices=["parameters", "conditions"], help="try one kind")
    parser.add_argument(
        "-k",
        dest="words",
        action="append",
        metavar="TEXT",
        help="try only the changes whose line holds this, such as a module, rule or parameter",
    )
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="processes to use")
    try:
        return mutate(parser.parse_args(arguments))
    except InputError as error:
        for problem in error.problems:
            report(problem)
        return BAD_INPUT


if __name__ == "__main__":
    sys.exit(main())
